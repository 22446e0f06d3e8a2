package dev.boostbridge.engine.junit.eclipse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.report.JavaNames;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Eclipse's JUnit view opens only Java types. So each C++ file gets a read-only Java class that has the same text on
 * the same lines, as comments, and a method from each unit's line to the next one's.
 */
public final class Mirrors {
    private static final String FILE_METHOD = "file";
    private static final Path FOLDER = Path.of("generated-test-sources", "boost-test-mirrors");

    private final Workspace workspace;
    private final Map<String, NavigableMap<Integer, String>> methodsByFile = new HashMap<>();
    private final Set<Path> written = ConcurrentHashMap.newKeySet();

    /** Where a line of C++ is in Java's terms. */
    public record Member(String className, String method) {}

    private Mirrors(Workspace workspace) {
        this.workspace = workspace;
    }

    public static Path folderOf(Project project) {
        return project.buildDirectory().resolve(FOLDER);
    }

    public static boolean isEclipseProject(Project project) {
        return Files.isRegularFile(buildPathOf(project));
    }

    public static boolean areOnBuildPath(Project project) {
        try {
            return isEclipseProject(project)
                    && Files.readString(buildPathOf(project), ISO_8859_1)
                            .contains(String.valueOf(FOLDER.getFileName()));
        } catch (IOException e) {
            throw new BridgeException("Cannot read " + buildPathOf(project), e);
        }
    }

    private static Path buildPathOf(Project project) {
        return project.baseDirectory().resolve(".classpath");
    }

    /** Mirrors the files that declare units, and their headers: Eclipse must know a class before a check fails in it. */
    public static Mirrors write(Workspace workspace, Inventory inventory) {
        Mirrors mirrors = new Mirrors(workspace);
        Set<String> files = new HashSet<>();
        for (TestModule module : inventory.modules()) {
            mirrors.nameMethods(module.tree());
            module.tree().units().stream()
                    .map(unit -> unit.location().file())
                    .distinct()
                    .forEach(
                            file -> files.addAll(workspace.lookup().sources().withHeaders(file, module.sourcePaths())));
        }
        files.forEach(file -> mirrors.memberAt(new Location(file, 1)));
        return mirrors;
    }

    /** By path and not by line, so that Eclipse still finds a method that an edit has moved. Samples share their suite's. */
    private void nameMethods(TestTree tree) {
        Set<String> taken = new HashSet<>();
        methodsByFile.forEach((file, methods) -> methods.values().forEach(method -> taken.add(file + "/" + method)));
        for (Unit unit : tree.units()) {
            Location place = unit.location();
            if (place.isKnown()) {
                methodsByFile
                        .computeIfAbsent(place.file(), file -> new TreeMap<>())
                        .computeIfAbsent(place.line(), line -> {
                            String name = JavaNames.method(unit.name());
                            while (name.equals(FILE_METHOD) || !taken.add(place.file() + "/" + name)) {
                                name = JavaNames.method(
                                        name.equals(unit.name()) ? unit.path().replace('/', '_') + "_" : name + "_");
                            }
                            return name;
                        });
            }
        }
    }

    /** Nothing if the file is not on this machine. */
    public Optional<Member> memberAt(Location place) {
        return workspace.lookup().sources().text(place.file()).map(text -> {
            NavigableMap<Integer, String> methods =
                    methodsByFile.getOrDefault(place.file(), Collections.emptyNavigableMap());
            String className = JavaNames.mirror(workspace.project().baseDirectory(), Path.of(place.file()));
            Path mirror = folderOf(workspace.project()).resolve(className.replace('.', '/') + ".java");
            if (written.add(mirror)) {
                // Windows does not replace a file that is read-only.
                boolean unused = mirror.toFile().setWritable(true);
                Folders.replace(mirror, source(className, text, methods).getBytes(UTF_8));
                unused = mirror.toFile().setReadOnly();
            }
            Map.Entry<Integer, String> method = methods.floorEntry(place.line());
            return new Member(className, method == null ? FILE_METHOD : method.getValue());
        });
    }

    static String source(String className, String text, NavigableMap<Integer, String> methods) {
        int dot = className.lastIndexOf('.');
        StringBuilder source = new StringBuilder("package ")
                .append(className, 0, dot)
                .append("; class ")
                .append(className.substring(dot + 1))
                .append(" { void " + FILE_METHOD + "() { ");
        List<String> lines = text.lines().toList();
        for (int line = 1; line <= Math.max(lines.size(), methods.isEmpty() ? 1 : methods.lastKey()); line++) {
            source.append(methods.containsKey(line) ? "} void " + methods.get(line) + "() { " : "");
            source.append("// ")
                    .append(line <= lines.size() ? asComment(lines.get(line - 1)) : "")
                    .append('\n');
        }
        return source.append("}} // A read-only mirror. Edit the C++ file of this name.\n")
                .toString();
    }

    /** Java reads a Unicode escape even in a comment, so a space of no width breaks it up. */
    private static String asComment(String line) {
        return line.replaceAll("[\\p{Cntrl}&&[^\t]]", " ").replace("\\u", "\\\u200Bu");
    }
}
