package dev.boostbridge.engine.cmake;

import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Folders;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where a project is built, in which configuration, and with which variables. */
public final class BuildDirectory {
    static final String DEFAULT_TYPE = Setting.BUILD_TYPE.defaultValue();

    private final CMakeSpec spec;
    private final Optional<String> buildType;
    private final Instrumentation instrumentation;
    private final Optional<Presets> presets;
    private final Optional<Path> usersBuild;
    private final Path plain;
    private final Path path;
    private final boolean isOwn;
    private final Wording wording;

    public BuildDirectory(Project project) {
        Settings settings = project.settings();
        spec = project.cmake();
        wording = settings.wording();
        buildType = settings.given(Setting.BUILD_TYPE);
        instrumentation = new Instrumentation(settings);
        presets = spec.preset().map(preset -> new Presets(new PresetFiles(spec.sourceDirectory()), preset));
        boolean isApart = spec.startsFrom().isPresent() || spec.profile().isPresent();
        Optional<Path> named = spec.buildDirectory()
                .or(() -> presets.flatMap(Presets::binaryDirectory).filter(theirs -> !isApart));
        // One for each build type, so that switching back and forth rebuilds nothing.
        String name = spec.preset()
                        .or(() -> spec.startsFrom().map(build -> "from-" + build.getFileName()))
                        .map(origin ->
                                origin + buildType.map(type -> "-" + type).orElse(""))
                        .orElse(buildType.orElse(DEFAULT_TYPE))
                + spec.profile()
                        .map(profile -> "-profile-" + profile.replaceAll("[^\\w.-]", "_"))
                        .orElse("");
        Path own = project.buildDirectory().resolve("cmake");
        usersBuild = named.or(spec::startsFrom).or(() -> presets.flatMap(Presets::binaryDirectory));
        plain = named.orElse(own.resolve(name));
        Path instrumented = own.resolve(name + instrumentation.suffix());
        // A build that is handed over under a name of the user's may well be an instrumented one.
        boolean isHanded = settings.get(Setting.NO_BUILD) && named.isPresent() && !Origin.isBuild(instrumented);
        path = instrumentation.isNone() || isHanded ? plain : instrumented;
        isOwn = !instrumentation.isNone() || named.isEmpty();
    }

    public Path path() {
        return path;
    }

    /** For a message. */
    Path shownFrom(Path base) {
        return Folders.shownFrom(base, path);
    }

    /** Whether the bridge has chosen this directory, and not the user. */
    boolean isOwn() {
        return isOwn;
    }

    Instrumentation instrumentation() {
        return instrumentation;
    }

    Optional<Presets> presets() {
        return presets;
    }

    String cmake() {
        return program("CMAKE_COMMAND", "cmake");
    }

    String ctest() {
        return program("CMAKE_CTEST_COMMAND", "ctest");
    }

    /** A user's build, and one that starts from it, keep the tools that made it. Another version may read the project otherwise. */
    private String program(String variable, String onPath) {
        return usersBuild
                .map(build -> Cache.read(build).get(variable))
                .filter(program -> new File(program).isFile())
                .orElse(onPath);
    }

    Command command(List<String> words) {
        return new Command(
                        words,
                        path,
                        presets.map(found -> inThisDirectory(found.buildEnvironment()))
                                .orElse(Map.of()))
                .with(instrumentation.variablesOfBuild());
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

    /**
     * The cache of the build whose settings this one copies, so that coverage, for one, measures what a plain run
     * would.
     */
    Optional<Cache> origin() {
        return Stream.concat(
                        Stream.of(plain)
                                .filter(other -> !instrumentation.isNone()
                                        && spec.startsFrom().isEmpty()),
                        spec.startsFrom().stream())
                .map(Cache::read)
                .filter(cache -> cache.names("CMAKE_HOME_DIRECTORY", spec.sourceDirectory()))
                .findFirst();
    }

    Optional<String> wantedConfiguration() {
        return buildType.or(() -> presets.flatMap(Presets::configuration));
    }

    /** The configuration to build, of those that the generator offers. */
    String configuration(List<String> offered) {
        if (offered.size() == 1) {
            return offered.get(0);
        }
        String wanted = wantedConfiguration()
                .or(() -> Stream.of(Cache.read(path).get("CMAKE_DEFAULT_BUILD_TYPE"), DEFAULT_TYPE)
                        .filter(offered::contains)
                        .findFirst())
                .orElse(offered.get(0));
        return offered.stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> BridgeException.usage(wording.name(Setting.BUILD_TYPE) + " cannot be \"" + wanted
                        + "\". Give one of " + offered + "."));
    }
}
