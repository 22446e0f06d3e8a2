package dev.boostbridge.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.cmake.Cache;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds the project around a folder, by walking up. */
final class Projects {
    private static final String POM = "pom.xml";
    private static final String LISTS = "CMakeLists.txt";

    private final Path start;
    private final Arguments arguments;
    private final Notices notices;

    Projects(Path start, Arguments arguments, Notices notices) {
        this.start = start;
        this.arguments = arguments;
        this.notices = notices;
    }

    /** Each module under its name, with the command's options over its settings. */
    Map<String, Workspace> workspaces() {
        Map<String, Workspace> workspaces = new LinkedHashMap<>();
        find().forEach((name, project) -> workspaces.put(
                name, new Workspace(withArguments(project), List.of(start, project.baseDirectory()), notices)));
        return workspaces;
    }

    private Map<String, Project> find() {
        boolean namesBinaries = arguments.properties().containsKey(Setting.BINARIES.key());
        Path top = null;
        for (Path folder = start;
                folder != null;
                folder = Files.exists(folder.resolve(".git")) ? null : folder.getParent()) {
            if (hasOurPom(folder)) {
                return namesBinaries ? only(bare(folder.resolve("target"))) : Poms.read(folder, notices);
            }
            if (!namesBinaries && Files.isRegularFile(folder.resolve("CMakeCache.txt"))) {
                return only(ofBuildDirectory(folder));
            }
            top = Files.isRegularFile(folder.resolve(LISTS)) ? folder : top;
        }
        if (namesBinaries) {
            return only(bare(
                    arguments.properties().containsKey(Setting.COVERAGE.key())
                            ? start.resolve("target")
                            : cacheFolder()));
        }
        if (top == null) {
            throw BridgeException.usage("There is no CMakeLists.txt, CMake build directory or pom with the plugin in "
                    + start + " or above it. Go to one, or give --binaries=PATH.");
        }
        return only(Project.in(top));
    }

    private static Map<String, Project> only(Project project) {
        return Map.of(String.valueOf(project.baseDirectory().getFileName()), project);
    }

    /** The block may stand in a parent's pom. */
    private static boolean hasOurPom(Path folder) {
        String text = textOf(folder.resolve(POM));
        for (Path above = folder.getParent(); text.contains("<parent>") && above != null; above = above.getParent()) {
            text += textOf(above.resolve(POM));
        }
        return text.contains(Poms.PLUGIN);
    }

    private static String textOf(Path file) {
        try {
            return Files.isRegularFile(file)
                    ? Files.readString(file, ISO_8859_1).replace("\0", "")
                    : "";
        } catch (IOException e) {
            throw new BridgeException("Cannot read " + file, e);
        }
    }

    private static Project ofBuildDirectory(Path folder) {
        Path sources = Path.of(Cache.read(folder).values().getOrDefault("CMAKE_HOME_DIRECTORY", folder.toString()));
        // One that Maven has made shares Maven's records.
        Path target = folder.getParent() != null && folder.getParent().endsWith("target/cmake")
                ? folder.resolve("../..").normalize()
                : folder;
        return new Project(
                sources,
                target,
                List.of(),
                new Project.CMakeSpec(sources, Optional.of(folder), Optional.empty(), Optional.empty(), Map.of()),
                List.of(),
                Map.of(),
                Map.of());
    }

    private Project bare(Path target) {
        return new Project(start, target, List.of(), Project.CMakeSpec.in(start), List.of(), Map.of(), Map.of());
    }

    /** A folder that belongs to no project is left as it is, so its record goes to the user's cache. */
    private Path cacheFolder() {
        String base = requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
        Path folder = (base.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(base))
                .resolve("boost-test")
                .resolve(start.getFileName() + "-"
                        + Integer.toHexString(start.toString().hashCode()));
        boolean unused = folder.toFile().mkdirs();
        return folder;
    }

    private Project withArguments(Project project) {
        Project.CMakeSpec cmake = project.cmake();
        Map<String, String> variables = new TreeMap<>(cmake.cacheVariables());
        variables.putAll(arguments.cacheVariables());
        Optional<String> preset =
                Optional.ofNullable(arguments.own().get(Arguments.PRESET)).or(cmake::preset);
        return new Project(
                        project.baseDirectory(),
                        project.buildDirectory(),
                        project.binaries(),
                        new Project.CMakeSpec(
                                cmake.sourceDirectory(), cmake.buildDirectory(), preset, cmake.generator(), variables),
                        project.sourceDirectories(),
                        project.environment(),
                        project.properties())
                .overriddenBy(arguments.properties());
    }
}
