package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Checksum;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Glob;
import dev.boostbridge.engine.os.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A build directory, and what it takes to have it configured as the user asked. */
public final class BuildDirectory {
    private static final String DEFAULT_TYPE = Setting.BUILD_TYPE.defaultValue();
    private static final String PROJECT_INCLUDE = "CMAKE_PROJECT_INCLUDE";
    // Plain counters lose counts when threads race, and gcov then gives negative ones. StaleNotes knows an
    // object by the names of its target and its source, which CMake 4.2 can replace with hashes.
    private static final String COVERAGE_SCRIPT = """
            foreach(boost_test_users_include IN LISTS BOOST_TEST_USERS_INCLUDES)
              include("${boost_test_users_include}")
            endforeach()
            add_compile_options("$<$<COMPILE_LANGUAGE:C,CXX>:--coverage;-fprofile-update=atomic>")
            add_link_options(--coverage)
            set(CMAKE_INTERMEDIATE_DIR_STRATEGY FULL CACHE STRING "" FORCE)
            """;

    private final CMakeSpec spec;
    private final Optional<String> buildType;
    private final boolean measuresCoverage;
    private final Optional<Presets> presets;
    private final Path plain;
    private final Path path;
    private final boolean isOwn;
    private final Wording wording;

    public BuildDirectory(Project project) {
        Settings settings = project.settings();
        spec = project.cmake();
        wording = settings.wording();
        buildType = settings.given(Setting.BUILD_TYPE);
        measuresCoverage = settings.get(Setting.COVERAGE);
        presets = spec.preset().map(preset -> new Presets(new PresetFiles(spec.sourceDirectory()), preset));
        Optional<Path> named = spec.buildDirectory().or(() -> presets.flatMap(Presets::binaryDirectory));
        // One for each build type, so that switching back and forth rebuilds nothing.
        String name = spec.preset()
                .or(() -> spec.startsFrom().map(build -> "from-" + build.getFileName()))
                .map(origin -> origin + buildType.map(type -> "-" + type).orElse(""))
                .orElse(buildType.orElse(DEFAULT_TYPE));
        Path own = project.buildDirectory().resolve("cmake");
        plain = named.orElse(own.resolve(name));
        path = measuresCoverage ? own.resolve(name + "-coverage") : plain;
        isOwn = measuresCoverage || named.isEmpty();
    }

    public Path path() {
        return path;
    }

    /** Whether the bridge has chosen this directory, and not the user. */
    boolean isOwn() {
        return isOwn;
    }

    Optional<Presets> presets() {
        return presets;
    }

    Command command(List<String> words) {
        return new Command(
                words,
                path,
                presets.map(found -> inThisDirectory(found.buildEnvironment())).orElse(Map.of()));
    }

    Map<String, String> testEnvironment(CodeModel model) {
        Map<String, String> environment = new TreeMap<>(
                presets.map(found -> inThisDirectory(found.testEnvironment())).orElse(Map.of()));
        environment.put("CTEST_INTERACTIVE_DEBUG_MODE", "1");
        // CTest sets this variable only under -C, which a user gives when there are several configurations or one is
        // named.
        if (model.isOneOfSeveral() || wantedConfiguration().isPresent()) {
            environment.put("CMAKE_CONFIG_TYPE", model.configuration());
        }
        return environment;
    }

    /**
     * A preset's variables may name its binaryDir, as in a library path, so they are made to name the directory that we
     * use.
     */
    private Map<String, String> inThisDirectory(Map<String, String> environment) {
        Map<String, String> moved = new TreeMap<>(environment);
        presets.flatMap(Presets::binaryDirectory)
                .filter(theirs -> !theirs.equals(path))
                .ifPresent(theirs -> moved.replaceAll((name, value) -> value.replaceAll(
                        Pattern.quote(theirs.toString()) + "(?![\\w.-])", Matcher.quoteReplacement(path.toString()))));
        return moved;
    }

    Cache configure(BuildTool tool, FileApi api, Path workingDirectory) throws IOException {
        Optional<Cache> origin = origin();
        List<String> options = options(origin);
        Path stamp = path.resolve("boost-test.stamp");
        Cache cache = Cache.read(path);
        boolean isCopy = !cache.values().isEmpty() && !cache.names("CMAKE_CACHEFILE_DIR", path);
        if (!cache.values().isEmpty()
                && !isCopy
                && api.isCurrent()
                && Files.isRegularFile(stamp)
                && Arrays.equals(Files.readAllBytes(stamp), stamp(options, cache, origin))) {
            return cache;
        }
        if (isCopy && !isOwn) {
            throw BridgeException.usage(path + " is a copy of the build in " + cache.get("CMAKE_CACHEFILE_DIR")
                    + ", and would build that one's sources. Delete it, or name another directory.");
        }
        Optional<String> generator = spec.generator()
                .or(() -> origin.map(found -> found.get("CMAKE_GENERATOR"))
                        .filter(name -> spec.preset().isEmpty()));
        // The user's directory keeps its cache. Ours keeps it only if it was made here, from these sources and with
        // this generator.
        boolean isKept = !cache.values().isEmpty()
                && (!isOwn
                        || (!isCopy
                                && cache.names("CMAKE_HOME_DIRECTORY", spec.sourceDirectory())
                                && generator
                                        .map(cache.get("CMAKE_GENERATOR")::equals)
                                        .orElse(true)));
        if (!isKept) {
            forget();
        }
        Path sources = isKept ? Path.of(cache.get("CMAKE_HOME_DIRECTORY")) : spec.sourceDirectory();
        List<String> words = new ArrayList<>(List.of(
                "cmake", "-S", sources.toString(), "-B", isKept ? cache.get("CMAKE_CACHEFILE_DIR") : path.toString()));
        if (!isKept && spec.preset().isEmpty()) {
            words.addAll(defaults(origin));
        }
        // A directory with several configurations gets no CMAKE_BUILD_TYPE, so that its cache stays as it is.
        options.stream()
                .filter(option -> !option.startsWith("-DCMAKE_BUILD_TYPE=")
                        || cache.get("CMAKE_CONFIGURATION_TYPES").isEmpty()
                        || !isKept)
                .forEach(words::add);
        api.ask();
        Files.deleteIfExists(stamp);
        // CMake would respell all paths after a PWD that leads through a link.
        Command command = new Command(words, workingDirectory, Map.of("PWD", Launch.UNSET));
        try {
            tool.run("CMake could not configure " + sources, command, List.of(sources));
        } catch (BridgeException e) {
            if (!isKept && Cache.read(path).get("CMAKE_MAKE_PROGRAM").matches("|.*NOTFOUND|nmake")) {
                forget();
            }
            throw e;
        }
        if (!isKept && removeCompilerProbes() && api.namesCompilerProbe()) {
            tool.run("CMake could not configure " + sources, command, List.of(sources));
        }
        Cache configured = Cache.read(path);
        Folders.replace(stamp, stamp(options, configured, origin));
        return configured;
    }

    private void forget() {
        Folders.delete(path.resolve("CMakeCache.txt"));
        Folders.delete(path.resolve("CMakeFiles"));
    }

    /** Removes the sources with which CMake tried the compiler, since a GLOB_RECURSE of the project would find them. */
    private boolean removeCompilerProbes() {
        List<Path> probes = Glob.expand(path.resolve("CMakeFiles"), "*/CompilerId*/CMake*CompilerId.c*");
        probes.forEach(Folders::delete);
        return !probes.isEmpty();
    }

    /**
     * The cache of the build whose settings this one copies, so that coverage, for one, measures what a plain run
     * would.
     */
    private Optional<Cache> origin() {
        return Stream.concat(
                        Stream.of(plain)
                                .filter(other ->
                                        measuresCoverage && spec.startsFrom().isEmpty()),
                        spec.startsFrom().stream())
                .map(Cache::read)
                .filter(cache -> !cache.values().isEmpty())
                .findFirst();
    }

    private List<String> options(Optional<Cache> origin) {
        List<String> options = new ArrayList<>();
        presets.ifPresent(found -> options.add("--preset=" + found.configurePreset()));
        origin.ifPresent(cache -> options.addAll(List.of("-C", script("boost-test-settings.cmake", cache.asScript()))));
        presets.flatMap(Presets::relativeToolchainFile)
                .filter(file -> !presets.get().binaryDirectory().equals(Optional.of(path)))
                .ifPresent(file -> options.add("-DCMAKE_TOOLCHAIN_FILE=" + file));
        spec.generator().ifPresent(generator -> options.addAll(List.of("-G", generator)));
        buildType.ifPresent(type -> options.add("-DCMAKE_BUILD_TYPE=" + type));
        spec.cacheVariables().forEach((name, value) -> options.add("-D" + name + "=" + value));
        if (measuresCoverage) {
            // Flags in the cache would be lost to a project that sets its own.
            String usersOwn = spec.cacheVariable(PROJECT_INCLUDE)
                    .or(() -> presets.map(found -> found.cacheVariable(PROJECT_INCLUDE))
                            .filter(file -> !file.isEmpty()))
                    .or(() -> origin.map(cache -> cache.get(PROJECT_INCLUDE)))
                    .orElse("");
            options.addAll(List.of(
                    "-D" + PROJECT_INCLUDE + "=" + script("boost-test-coverage.cmake", COVERAGE_SCRIPT),
                    "-DBOOST_TEST_USERS_INCLUDES=" + usersOwn));
        }
        return options;
    }

    private String script(String name, String text) {
        Folders.replace(path.resolve(name), text.getBytes(UTF_8));
        return path.resolve(name).toString();
    }

    private List<String> defaults(Optional<Cache> origin) {
        List<String> words = new ArrayList<>();
        if (origin.isEmpty()) {
            boolean takeNinja =
                    spec.generator().isEmpty() && System.getenv("CMAKE_GENERATOR") == null && Host.suitsNinja();
            words.add("-DCMAKE_BUILD_TYPE=" + DEFAULT_TYPE);
            words.addAll(takeNinja ? List.of("-G", "Ninja") : List.of());
        } else if (spec.generator().isEmpty()) {
            new TreeMap<>(Map.of(
                            "-G", "CMAKE_GENERATOR", "-A", "CMAKE_GENERATOR_PLATFORM", "-T", "CMAKE_GENERATOR_TOOLSET"))
                    .forEach((option, variable) -> words.addAll(
                            origin.get().get(variable).isEmpty()
                                    ? List.of()
                                    : List.of(option, origin.get().get(variable))));
        }
        return words;
    }

    private Optional<String> wantedConfiguration() {
        return buildType.or(() -> presets.flatMap(Presets::configuration));
    }

    /** The configuration to build, of those that the generator offers. */
    String configuration(List<String> offered) {
        if (offered.size() == 1) {
            return offered.get(0);
        }
        String wanted = wantedConfiguration().orElse(offered.contains(DEFAULT_TYPE) ? DEFAULT_TYPE : offered.get(0));
        return offered.stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> BridgeException.usage(wording.name(Setting.BUILD_TYPE) + " cannot be \"" + wanted
                        + "\". Give one of " + offered + "."));
    }

    private byte[] stamp(List<String> options, Cache cache, Optional<Cache> origin) {
        List<Object> facts = new ArrayList<>(List.of(
                "version 2",
                Folders.real(spec.sourceDirectory()),
                options,
                presets.stream()
                        .flatMap(found -> found.files().paths().stream())
                        .map(file -> file.toFile().lastModified())
                        .toList(),
                cache.get("CMAKE_BUILD_TYPE")));
        origin.ifPresent(found -> facts.add(Checksum.of(List.of(found.asScript()))));
        // A preset's macros read the environment, and someone may have changed our cache variables since we set them.
        presets.ifPresent(found -> facts.add(found.files().checksumOfVariables()));
        spec.cacheVariables().keySet().forEach(name -> facts.add(cache.get(name.split(":", 2)[0])));
        return facts.toString().getBytes(UTF_8);
    }
}
