package dev.boostbridge.engine.project;

import dev.boostbridge.engine.cmake.HandedBuild;
import dev.boostbridge.engine.cmake.ListsFile;
import dev.boostbridge.engine.cmake.Origin;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Poms;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Walks up from where the user stands, until a folder describes a project. */
final class FolderSearch {
    private static final String LISTS = "CMakeLists.txt";
    private static final String CACHE = "CMakeCache.txt";

    private final CommandLine line;
    private final Path here;
    private final Oracles oracles;

    /** What only another tool can tell. */
    interface Oracles {
        /** The settings of each Maven module at or below the pom in this folder, by their names. */
        Map<String, Configuration> readPom(Path folder);

        /** Whether CMake, configuring the top project, adds the folder. */
        boolean includes(Configuration top, Path folder);

        /** Where a run keeps its records if it belongs to no project. */
        Path cacheFolder();

        void warn(String message);
    }

    FolderSearch(CommandLine line, Oracles oracles) {
        this.line = line;
        this.here = line.here();
        this.oracles = oracles;
    }

    /** Each project under its name, with the command line over its settings. */
    Map<String, Configuration> find() {
        if (line.gives(Setting.BINARIES)) {
            return only(forNamedBinaries());
        }
        boolean isTestedAsItIs = Boolean.parseBoolean(line.properties().get(Setting.NO_BUILD.key()));
        // Otherwise an instrumented build of the bridge's own could stand in for it.
        line.build()
                .filter(build -> isTestedAsItIs && !Files.isDirectory(build))
                .ifPresent(build -> {
                    throw HandedBuild.missing(build, Wording.COMMAND);
                });
        Optional<Path> handed = line.build()
                .filter(build -> Origin.hasEntries(build) || Origin.of(build).isPresent());
        Optional<Path> named = line.sources().or(() -> handed.map(this::sourcesOf));
        if (named.isPresent()) {
            Path sources = named.get();
            boolean isMistyped = line.sources().isPresent() && !Files.isDirectory(sources);
            return describedIn(sources)
                    .or(() -> handed.filter(build -> !hasLists(sources) && !isMistyped)
                            .map(build -> only(ofBuildDirectory(build, sources))))
                    .orElseGet(() -> ofCMake(sources));
        }
        List<Path> withLists = new ArrayList<>();
        for (Path folder : upwards()) {
            Optional<Map<String, Configuration>> found = describedIn(folder);
            if (found.isPresent()) {
                return found.get();
            }
            if (Files.isRegularFile(folder.resolve(CACHE)) || isTopOfInstalledTree(folder)) {
                return only(ofBuildDirectory(folder, sourcesOf(folder)));
            }
            if (hasLists(folder)) {
                withLists.add(folder);
            }
        }
        if (withLists.isEmpty()) {
            throw BridgeException.usage(
                    "There is no CMakeLists.txt, CMake build directory, boost-test.toml or pom with the plugin in "
                            + here + " or above it. Go to one, or give -B DIR or --binaries=PATH.");
        }
        return ofCMake(topOf(withLists));
    }

    /** The nearest folder that describes a project, or else the user's own, with the settings of its boost-test.toml alone. */
    Configuration withoutBuild() {
        return line.over(
                Configuration.in(line.sources().or(this::nearestDescribed).orElse(here)));
    }

    private Optional<Path> nearestDescribed() {
        return upwards().stream()
                .filter(folder -> Poms.hasThePlugin(folder) || Files.exists(folder.resolve(TomlSettings.FILE)))
                .findFirst();
    }

    /** The search ends at the top of a repository. */
    private List<Path> upwards() {
        List<Path> folders = new ArrayList<>();
        for (Path folder = here;
                folder != null;
                folder = Files.exists(folder.resolve(".git")) ? null : folder.getParent()) {
            folders.add(folder);
        }
        return folders;
    }

    /** A project around them only lends its boost-test.toml and its place for records. */
    private Configuration forNamedBinaries() {
        Optional<Path> around = nearestDescribed();
        if (around.isPresent()) {
            Path target = around.get().resolve("target");
            Folders.createIgnored(target);
            return line.withOptions(TomlSettings.apply(
                    around.get(), Configuration.in(here, target), line.properties(), Wording.COMMAND));
        }
        Path target = line.gives(Setting.COVERAGE) ? here.resolve("target") : oracles.cacheFolder();
        boolean unused = target.toFile().mkdirs();
        return line.over(Configuration.in(here, target));
    }

    /** What a pom or a boost-test.toml in this very folder describes. */
    private Optional<Map<String, Configuration>> describedIn(Path folder) {
        if (Poms.hasThePlugin(folder)) {
            Map<String, Configuration> projects = new LinkedHashMap<>(oracles.readPom(folder));
            projects.replaceAll((name, pom) -> line.over(pom));
            return Optional.of(projects);
        }
        Poms.unreadParent(folder)
                .ifPresent(parent -> oracles.warn("The parent " + parent + " of " + folder.resolve("pom.xml")
                        + " is not on this machine, so its settings do not apply. Run \"mvn validate\" there once."));
        return Files.exists(folder.resolve(TomlSettings.FILE))
                ? Optional.of(only(line.over(Configuration.in(folder))))
                : Optional.empty();
    }

    private Map<String, Configuration> ofCMake(Path sources) {
        if (!hasLists(sources)) {
            throw BridgeException.usage(
                    sources + " has no CMakeLists.txt or boost-test.toml. Give -S a project's top folder.");
        }
        return only(line.over(Configuration.in(sources)));
    }

    /** The highest project that includes the one in which the user stands. The nearest folder comes first. */
    private Path topOf(List<Path> folders) {
        Path top = folders.get(folders.size() - 1);
        Path nearest = folders.stream()
                .filter(folder -> ListsFile.in(folder).calls("project"))
                .findFirst()
                .orElse(top);
        if (nearest.equals(top)) {
            return top;
        }
        boolean mayBeAdded = folders.stream()
                .filter(above -> !above.startsWith(nearest))
                .anyMatch(above -> ListsFile.in(above).mayAdd(nearest));
        return mayBeAdded
                        && (!ListsFile.in(nearest).calls("cmake_minimum_required")
                                || oracles.includes(line.over(Configuration.in(top)), nearest))
                ? top
                : topOf(folders.subList(0, folders.size() - 1));
    }

    private static boolean hasLists(Path folder) {
        return Files.isRegularFile(folder.resolve(LISTS));
    }

    private static boolean isTopOfInstalledTree(Path folder) {
        return Origin.hasEntries(folder)
                && !hasLists(folder)
                && !Origin.hasEntries(folder.resolve(".."))
                && Folders.holding(CACHE, folder).isEmpty();
    }

    /** Those of a build that has moved lie beside it as they did, or else around the user. They need not exist. */
    private Path sourcesOf(Path build) {
        Optional<Origin> origin = Origin.of(build);
        Path beside = origin.map(Origin::sourcesBeside).orElse(build);
        return hasLists(beside) || origin.filter(Origin::hasMoved).isEmpty()
                ? beside
                : upwards().stream()
                        .filter(FolderSearch::hasLists)
                        .reduce((lower, higher) -> higher)
                        .orElse(beside);
    }

    private Configuration ofBuildDirectory(Path build, Path sources) {
        boolean isProject = hasLists(sources) || Files.exists(sources.resolve(TomlSettings.FILE));
        // One that Maven has made shares Maven's records.
        Path target = build.getParent() != null && build.getParent().endsWith("target/cmake")
                ? build.resolve("../..").normalize()
                : build;
        Configuration found = line.over(Configuration.in(isProject ? sources : build, target));
        // It is used as it is, whatever the project's file says of CMake.
        return line.withOptions(
                found.withCMake(CMakeSpec.asFound(isProject ? found.cmake().sourceDirectory() : sources, build)));
    }

    private static Map<String, Configuration> only(Configuration configuration) {
        return Map.of(configuration.folderName(), configuration);
    }
}
