package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Folders;
import dev.boostbridge.engine.model.Host;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A build directory, and what it takes to have it configured as the user asked. */
public final class BuildDirectory {
    private static final String DEFAULT_TYPE = Setting.BUILD_TYPE.defaultValue();
    private static final String PROJECT_INCLUDE = "CMAKE_PROJECT_INCLUDE";
    private static final String COVERAGE_SCRIPT = """
            foreach(boost_test_users_include IN LISTS BOOST_TEST_USERS_INCLUDES)
              include("${boost_test_users_include}")
            endforeach()
            add_compile_options($<$<COMPILE_LANGUAGE:C,CXX>:--coverage>)
            add_link_options(--coverage)
            """;

    private final Project.CMakeSpec spec;
    private final Optional<String> buildType;
    private final boolean measuresCoverage;
    private final Optional<Presets> presets;
    private final Path path;

    public BuildDirectory(Project project, Settings settings) {
        spec = project.cmake();
        buildType = settings.given(Setting.BUILD_TYPE);
        measuresCoverage = settings.get(Setting.COVERAGE);
        presets = spec.preset().map(preset -> new Presets(spec.sourceDirectory(), preset));
        // One for each build type, so that switching back and forth rebuilds nothing.
        String name = spec.preset()
                .map(preset -> preset + buildType.map(type -> "-" + type).orElse(""))
                .orElse(buildType.orElse(DEFAULT_TYPE));
        Path own = project.buildDirectory().resolve("cmake");
        path = measuresCoverage
                ? own.resolve(name + "-coverage")
                : spec.buildDirectory().orElse(own.resolve(name));
    }

    public Path path() {
        return path;
    }

    Command command(List<String> words) {
        return new Command(
                words, path, presets.map(Presets::configureEnvironment).orElse(Map.of()));
    }

    Map<String, String> testEnvironment() {
        return presets.map(Presets::testEnvironment).orElse(Map.of());
    }

    void configure(Tool tool, FileApi api, Path workingDirectory) throws IOException {
        List<String> wishes = wishes();
        Path stamp = path.resolve("boost-test.stamp");
        Map<String, String> cache = Cache.read(path).values();
        if (!cache.isEmpty()
                && api.isCurrent()
                && Files.isRegularFile(stamp)
                && Arrays.equals(Files.readAllBytes(stamp), stamp(wishes, cache))) {
            return;
        }
        Path home = Path.of(cache.getOrDefault(
                "CMAKE_HOME_DIRECTORY", spec.sourceDirectory().toString()));
        // A directory that the user names knows its own sources. One of ours keeps its spelling of them.
        boolean keepsHome = spec.buildDirectory().filter(path::equals).isPresent()
                || Folders.real(home).equals(Folders.real(spec.sourceDirectory()));
        if (!keepsHome) {
            Folders.delete(path.resolve("CMakeCache.txt"));
            Folders.delete(path.resolve("CMakeFiles"));
        }
        Path sources = keepsHome ? home : spec.sourceDirectory();
        Path spelt = Path.of(cache.getOrDefault("CMAKE_CACHEFILE_DIR", path.toString()));
        List<String> words = new ArrayList<>(List.of(
                "cmake",
                "-S",
                sources.toString(),
                "-B",
                (Folders.real(spelt).equals(Folders.real(path)) ? spelt : path).toString()));
        if ((cache.isEmpty() || !keepsHome) && spec.preset().isEmpty()) {
            words.addAll(defaults());
        }
        words.addAll(wishes);
        api.ask();
        Files.deleteIfExists(stamp);
        // CMake would respell all paths after a PWD that leads through a link.
        tool.run("configure " + sources, new Command(words, workingDirectory, Map.of("PWD", Launch.UNSET)));
        Folders.replace(stamp, stamp(wishes, Cache.read(path).values()));
    }

    private List<String> wishes() {
        List<String> wishes = new ArrayList<>();
        spec.preset().ifPresent(preset -> wishes.add("--preset=" + preset));
        presets.flatMap(Presets::relativeToolchainFile).ifPresent(file -> wishes.add("-DCMAKE_TOOLCHAIN_FILE=" + file));
        spec.generator().ifPresent(generator -> wishes.addAll(List.of("-G", generator)));
        buildType.ifPresent(type -> wishes.add("-DCMAKE_BUILD_TYPE=" + type));
        spec.cacheVariables().forEach((name, value) -> wishes.add("-D" + name + "=" + value));
        if (measuresCoverage) {
            wishes.addAll(coverageWishes());
        }
        return wishes;
    }

    /** Flags in the cache would be lost to a project that sets its own. */
    private List<String> coverageWishes() {
        Path script = path.resolve("boost-test-coverage.cmake");
        Folders.replace(script, COVERAGE_SCRIPT.getBytes(UTF_8));
        String usersOwn = spec.cacheVariable(PROJECT_INCLUDE)
                .or(() -> presets.map(found -> found.cacheVariable(PROJECT_INCLUDE)))
                .orElse("");
        return List.of("-D" + PROJECT_INCLUDE + "=" + script, "-DBOOST_TEST_USERS_INCLUDES=" + usersOwn);
    }

    private List<String> defaults() {
        boolean takeNinja = spec.generator().isEmpty()
                && System.getenv("CMAKE_GENERATOR") == null
                && !Host.WINDOWS
                && Host.findProgram("ninja").isPresent();
        String type = "-DCMAKE_BUILD_TYPE=" + DEFAULT_TYPE;
        return takeNinja ? List.of(type, "-G", "Ninja") : List.of(type);
    }

    /** The configuration to build, of those that the generator offers. */
    String configuration(List<String> offered) {
        if (offered.size() == 1) {
            return offered.get(0);
        }
        String wanted = buildType.orElse(offered.contains(DEFAULT_TYPE) ? DEFAULT_TYPE : offered.get(0));
        return offered.stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> BridgeException.usage(
                        Setting.BUILD_TYPE.key() + " cannot be \"" + wanted + "\". Give one of " + offered + "."));
    }

    private byte[] stamp(List<String> wishes, Map<String, String> cache) {
        List<Long> presetTimes = presets.stream()
                .flatMap(found -> found.files().stream())
                .map(file -> file.toFile().lastModified())
                .toList();
        return List.of(
                        "version 2",
                        Folders.real(spec.sourceDirectory()),
                        wishes,
                        presetTimes,
                        cache.getOrDefault("CMAKE_BUILD_TYPE", ""))
                .toString()
                .getBytes(UTF_8);
    }
}
