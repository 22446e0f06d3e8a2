package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.executable.Elf;
import dev.boostbridge.engine.executable.ExecutableFile;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Relocation;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Glob;
import dev.boostbridge.engine.os.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What lies in a build directory, for where CMake has left no word of it. */
final class BuildScan {
    private static final Pattern LIBRARY = Pattern.compile(".+\\.so(\\.\\d+)*");
    private static final Set<String> WITHOUT_PRODUCTS = Set.of("CMakeFiles", "_CPack_Packages", ".git", ".cmake", ".o");

    private final Path root;
    private final String configuration;
    private final List<String> configurations;
    private final List<Path> tops = new ArrayList<>();
    private final List<Path> programs = new ArrayList<>();
    private final List<Path> libraries = new ArrayList<>();
    private final List<Path> links = new ArrayList<>();

    /** @param configurations those that the generator offers. The folders of the others are passed over. */
    BuildScan(Path root, String configuration, List<String> configurations) {
        this.root = root;
        this.configuration = configuration;
        this.configurations = configurations;
        scan(root, false);
    }

    private void scan(Path folder, boolean isBelowATop) {
        boolean hasEntries = isBelowATop || Origin.hasEntries(folder);
        if (hasEntries && !isBelowATop) {
            tops.add(folder);
        }
        for (String name :
                new TreeSet<>(List.of(requireNonNullElse(folder.toFile().list(), new String[0])))) {
            if (!Host.canSpell(name)) {
                continue;
            }
            Path entry = folder.resolve(name);
            if (Files.isSymbolicLink(entry)) {
                links.add(entry);
            } else if (Files.isDirectory(entry)) {
                if (!WITHOUT_PRODUCTS.contains(name)
                        && (name.equals(configuration) || !configurations.contains(name))
                        && !Files.exists(entry.resolve("CMakeCache.txt"))) {
                    scan(entry, hasEntries);
                }
            } else if (isLibrary(name)) {
                libraries.add(entry);
            } else if (Files.isRegularFile(entry) && ExecutableFile.read(entry).isPresent()) {
                programs.add(entry);
            }
        }
    }

    static boolean isLibrary(String name) {
        return LIBRARY.matcher(name).matches();
    }

    /** Takes in the programs beside one that the build has put outside its directory. */
    void addBeside(Path program) {
        if (!programs.contains(program) && ExecutableMarks.isBoostTest(program)) {
            Glob.expand(requireNonNull(program.getParent()), "*").stream()
                    .filter(file ->
                            file.equals(program) || (!Files.isSymbolicLink(file) && ExecutableMarks.isBoostTest(file)))
                    .filter(file -> !programs.contains(file))
                    .forEach(programs::add);
        }
    }

    /** Where an installed tree was meant to lie, if one of these files is one of its tests under another top. */
    Optional<Path> topNamedBy(Stream<Path> files) {
        List<Path> tests = programs.stream()
                .filter(ExecutableMarks::isBoostTest)
                .map(root::relativize)
                .toList();
        return files.filter(file -> !file.startsWith(root))
                .flatMap(file -> tests.stream()
                        .filter(file::endsWith)
                        .map(test -> file.resolve(root.resolve(test).relativize(root))
                                .normalize()))
                .filter(top -> top.getParent() != null && !root.startsWith(top))
                .findFirst();
    }

    /** The highest folders with CTest's entries. Testing may be enabled only further down, and then in several places. */
    List<Path> tops() {
        return tops;
    }

    List<Path> links() {
        return links;
    }

    /** It has a target for each program and shared library, named after its file. */
    CodeModel model(Path sources) {
        Map<Path, Path> folders = new LinkedHashMap<>();
        tops.forEach(top -> folders.put(top, top));
        return new CodeModel(
                configuration, configurations.size() > 1, sources, root, targets(), folders, List.of(), root);
    }

    private List<Target> targets() {
        Map<String, Long> namesakes = programs.stream().collect(groupingBy(Binary::nameOf, Collectors.counting()));
        Map<String, List<String>> librariesByName = new HashMap<>();
        Stream.concat(libraries.stream(), links.stream())
                .forEach(file -> librariesByName
                        .computeIfAbsent(String.valueOf(file.getFileName()), name -> new ArrayList<>())
                        .add(Folders.real(file).toString()));
        List<Target> targets = new ArrayList<>();
        for (Path file : programs) {
            String name = Binary.nameOf(file);
            String distinct = Binary.withoutExe(
                    Relocation.spell(root.relativize(file)).replace("../", "").replace('/', '_'));
            targets.add(target(
                    file, namesakes.getOrDefault(name, 0L) > 1 ? distinct : name, "EXECUTABLE", librariesByName));
        }
        libraries.forEach(file ->
                targets.add(target(file, String.valueOf(file.getFileName()), "SHARED_LIBRARY", librariesByName)));
        return targets;
    }

    private Target target(Path file, String name, String type, Map<String, List<String>> librariesByName) {
        Path folder = requireNonNull(file.getParent());
        return new Target(
                Folders.real(file).toString(),
                name,
                type,
                Optional.of(file),
                List.of(),
                List.of(),
                List.of(root, folder, folder),
                Elf.linkingOf(file).needed().stream()
                        .flatMap(library -> librariesByName.getOrDefault(library, List.of()).stream())
                        .collect(toSet()),
                false,
                false);
    }

    /** The names of all targets, which the generator writes down for its own use. */
    Set<String> targetNames() throws IOException {
        Path list = root.resolve("CMakeFiles/TargetDirectories.txt");
        return !Files.exists(list)
                ? Set.of()
                : new String(Files.readAllBytes(list), UTF_8)
                        .lines()
                        .map(folder -> folder.replaceFirst("^.*/(.*)\\.dir$", "$1"))
                        .collect(toSet());
    }
}
