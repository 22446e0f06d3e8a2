package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the build directories that the user has made from a project's sources. */
public final class UsersBuilds {
    private static final Pattern USUAL_NAME = Pattern.compile("(?i).*(build|cmake).*|out|bin|obj|target|work");
    private static final String SHORT_OBJECT_FOLDER = ".o";
    private static final int DEPTH = 3;
    // Each entry costs a system call, so large folders are searched only if their names suggest it.
    private static final int SMALL_FOLDER = 12;
    private static final int MOST_SIBLINGS = 200;

    private final Path sources;
    private final boolean takesMoved;
    private final Set<Path> found = new TreeSet<>();

    private UsersBuilds(Path sources, boolean takesMoved) {
        this.sources = sources;
        this.takesMoved = takesMoved;
    }

    /** The one built last comes first. */
    public static List<Path> of(Path sources) {
        return of(sources, false);
    }

    /** @param takesMoved whether one that has come here together with the sources counts too */
    private static List<Path> of(Path sources, boolean takesMoved) {
        UsersBuilds builds = new UsersBuilds(sources, takesMoved);
        builds.take(sources.toFile());
        builds.search(sources.toFile(), DEPTH);
        File[] siblings = sources.getParent() == null
                ? null
                : sources.getParent().toFile().listFiles();
        for (File sibling : siblings == null || siblings.length > MOST_SIBLINGS ? new File[0] : siblings) {
            if (!builds.take(sibling) && USUAL_NAME.matcher(sibling.getName()).matches()) {
                builds.search(sibling, DEPTH - 1);
            }
        }
        Map<Path, Long> times = new HashMap<>();
        ToLongFunction<Path> timeOf = build -> times.computeIfAbsent(build, key -> lastBuilt(key.toFile(), 6));
        return builds.found.stream()
                .sorted((one, other) -> Long.compare(timeOf.applyAsLong(other), timeOf.applyAsLong(one)))
                .toList();
    }

    /**
     * The user's build if it has all that is asked for; otherwise one of the bridge's own that starts from it. Where
     * there is none, the one preset whose directory exists stands for it.
     */
    public static CMakeSpec choose(CMakeSpec asked, Settings settings, Notices notices) {
        if (asked.buildDirectory().isPresent()
                || asked.preset().isPresent()
                || asked.startsFrom().isPresent()) {
            return asked;
        }
        PresetChoice presets = new PresetChoice(asked.sourceDirectory());
        presets.problem().ifPresent(problem -> notices.warn(problem + " So no preset is used."));
        List<Path> builds = of(asked.sourceDirectory(), settings.get(Setting.NO_BUILD));
        Optional<PresetChoice.Prepared> only = builds.isEmpty() ? presets.only() : Optional.empty();
        if (only.isPresent() && isBuildOf(asked.sourceDirectory(), only.get().directory())) {
            // It lies where no search looks.
            builds = List.of(only.get().directory());
        }
        if (builds.isEmpty()) {
            return only.map(preset -> through(preset, asked, settings, notices)).orElse(asked);
        }
        Path chosen = best(builds, asked, settings, notices);
        return presets.creatorOf(chosen, notices)
                .map(preset -> through(preset, asked, settings, notices))
                .orElseGet(() -> suits(Cache.read(chosen), asked, settings)
                        ? CMakeSpec.asFound(asked.sourceDirectory(), chosen)
                        : asked.startingFrom(chosen));
    }

    /** The user has not named the preset, so its directory gets nothing that the preset does not say. */
    private static CMakeSpec through(
            PresetChoice.Prepared preset, CMakeSpec asked, Settings settings, Notices notices) {
        notices.info("Using the preset " + preset.name() + ", since its directory exists.");
        CMakeSpec spec = asked.withPreset(preset.name());
        return asked.changesCache() || settings.given(Setting.BUILD_TYPE).isPresent()
                ? spec.startingFrom(preset.directory())
                : spec;
    }

    private static Path best(List<Path> builds, CMakeSpec asked, Settings settings, Notices notices) {
        Path chosen = builds.stream()
                .filter(build -> suits(Cache.read(build), asked, settings))
                .findFirst()
                .orElse(builds.get(0));
        if (builds.size() > 1) {
            notices.info("There are also builds in "
                    + builds.stream()
                            .filter(build -> !build.equals(chosen))
                            .map(build ->
                                    asked.sourceDirectory().relativize(build).toString())
                            .collect(joining(", "))
                    + ". Choose one with -B DIR.");
        }
        return chosen;
    }

    private static boolean isBuildOf(Path sources, Path folder) {
        UsersBuilds builds = new UsersBuilds(sources, false);
        return builds.take(folder.toFile()) && !builds.found.isEmpty();
    }

    private static boolean suits(Cache cache, CMakeSpec asked, Settings settings) {
        String types = cache.get("CMAKE_CONFIGURATION_TYPES").isEmpty()
                ? cache.get("CMAKE_BUILD_TYPE")
                : cache.get("CMAKE_CONFIGURATION_TYPES");
        return asked.generator().map(cache.get("CMAKE_GENERATOR")::equals).orElse(true)
                && settings.given(Setting.BUILD_TYPE)
                        .map(type -> Stream.of(types.split(";", -1)).anyMatch(type::equalsIgnoreCase))
                        .orElse(true)
                && asked.cacheVariables().entrySet().stream()
                        .allMatch(variable -> cache.has(variable.getKey().split(":", 2)[0], variable.getValue()));
    }

    private void search(File folder, int depth) {
        File[] entries = requireNonNullElse(folder.listFiles(), new File[0]);
        if (depth < DEPTH
                && entries.length > SMALL_FOLDER
                && !USUAL_NAME.matcher(folder.getName()).matches()) {
            return;
        }
        for (File entry : entries) {
            boolean isOurs = entry.getName().equals("cmake")
                    && (folder.getName().equals("target") || new File(folder, "boost-test").exists());
            if (!entry.getName().equals(".git")
                    && !isOurs
                    && !take(entry)
                    && depth > 1
                    && entry.isDirectory()
                    && !new File(entry, "CMakeLists.txt").exists()) {
                search(entry, depth - 1);
            }
        }
    }

    /** Returns whether it is a build directory, of whatever sources. */
    private boolean take(File folder) {
        if (!new File(folder, "CMakeCache.txt").exists()) {
            return false;
        }
        Path build = folder.toPath();
        Cache cache = Cache.read(build);
        boolean isOfTheseSources = takesMoved
                ? Origin.of(build).filter(this::mayBeOfTheseSources).isPresent()
                : cache.names("CMAKE_HOME_DIRECTORY", sources) && cache.names("CMAKE_CACHEFILE_DIR", build);
        // One that failed to configure has no install script.
        if (isOfTheseSources
                && Stream.of("cmake_install.cmake", "Makefile", "build.ninja")
                        .anyMatch(name -> Files.exists(build.resolve(name)))
                && (build.startsWith(sources) || Host.isUsersOwn(build))
                && found.stream().noneMatch(other -> Folders.real(other).equals(Folders.real(build)))) {
            found.add(build);
        }
        return true;
    }

    private boolean mayBeOfTheseSources(Origin made) {
        return Folders.real(made.sourcesBeside()).equals(Folders.real(sources))
                || (made.hasMoved()
                        && made.place().startsWith(sources)
                        && !Files.exists(made.sourcesBeside().resolve("CMakeLists.txt")));
    }

    private static long lastBuilt(File folder, int depth) {
        long last = 0;
        for (File entry : requireNonNullElse(folder.listFiles(), new File[0])) {
            if (entry.getName().matches(".+\\.(o|obj|exe)")) {
                last = Math.max(last, entry.lastModified());
            } else if (depth > 0
                    && (!entry.getName().startsWith(".") || entry.getName().equals(SHORT_OBJECT_FOLDER))
                    && !entry.getName().equals("cmake")
                    && entry.isDirectory()) {
                last = Math.max(last, lastBuilt(entry, depth - 1));
            }
        }
        return last;
    }
}
