package dev.boostbridge.maven;

import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.project.Projects;
import dev.boostbridge.engine.session.Goals;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * What all goals share. Each goal declares the settings that it uses as fields, so that Maven describes them. The values
 * are read from the {@link Block} instead, since a field cannot tell a default from a choice.
 */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class BridgeMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject module;

    @Parameter(defaultValue = "${session}", readonly = true)
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    MojoExecution execution;

    /** How CMake builds the project: sourceDirectory, buildDirectory, preset, generator, cacheVariables. */
    @Parameter
    CMakeConfig cmake = new CMakeConfig();

    /** The CMake configuration, such as Debug or Release. A preset or a build directory of yours may have another default. */
    @Parameter(property = "boost.test.buildType", defaultValue = "Debug")
    @Nullable
    String buildType;

    /** CMake targets to leave out, separated by commas. */
    @Parameter(property = "boost.test.excludeTargets")
    @Nullable
    String excludeTargets;

    /** Whether the build directory is tested as it is, wherever it was made. */
    @Parameter(property = "boost.test.noBuild", defaultValue = "false")
    @Nullable
    String noBuild;

    /** Whether coverage is measured, with gcovr. */
    @Parameter(property = "boost.test.coverage", defaultValue = "false")
    @Nullable
    String coverage;

    /** The sanitizers to build with, such as address,undefined. Each of their reports is an error. */
    @Parameter(property = "boost.test.sanitize")
    @Nullable
    String sanitize;

    /** A profile of boost-test.toml. */
    @Parameter(property = "boost.test.profile")
    @Nullable
    String profile;

    /** Whether the Boost.Test cases are left out. */
    @Parameter(property = "boost.test.skip", defaultValue = "false")
    @Nullable
    String skip;

    @Override
    public final void execute() throws MojoFailureException {
        // Several goals may run in one module, and they share this map.
        @SuppressWarnings("unchecked")
        Map<Object, Object> shared = getPluginContext();
        if (shared.put("hasCheckedNames", true) == null) {
            Block.of(execution, module, session).misspellings().forEach(getLog()::warn);
        }
        if (session.getUserProperties().containsKey(Setting.MERGE.key()) && !MergeMojo.isCalledIn(session)) {
            throw new MojoFailureException(Setting.MERGE.key() + " is for a goal of its own. Call boost-test:merge.");
        }
        explaining(this::perform);
    }

    /** Turns what the user can mend into a failure without a stack trace. */
    static void explaining(Runnable work) throws MojoFailureException {
        try {
            work.run();
        } catch (BridgeException e) {
            throw new MojoFailureException(e.getMessage());
        } catch (InvalidPathException e) {
            throw new MojoFailureException(
                    "Java cannot spell the path " + e.getInput() + " in this locale. Run Maven with LC_ALL=C.UTF-8.");
        }
    }

    abstract void perform();

    List<BinaryConfig> binaries() {
        return List.of();
    }

    List<File> sourceDirectories() {
        return List.of();
    }

    final Project project() {
        return project(surefiresEnvironment());
    }

    /** @param environment the variables for all binaries */
    final Project project(Map<String, String> environment) {
        Map<String, String> commandLine = Setting.collect(
                key -> Optional.ofNullable(session.getUserProperties().getProperty(key)));
        return Projects.ofPom(module.getArtifactId(), configuredProject(environment), commandLine, currentDirectory());
    }

    /** Reads what a run needs. If that fails, no page of an earlier run stays in the place of this one's. */
    final <T> T beforeRun(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BridgeException e) {
            Goals.withdrawEarlierOutputs(baseDirectory(), ExpectedRuns.outputSettings(module, session), e);
            session.getProjects().stream()
                    .filter(Modules::hasPlugin)
                    .forEach(other -> Goals.withdrawEarlierOutputs(
                            other.getBasedir().toPath(), ExpectedRuns.outputSettings(other, session), e));
            throw e;
        }
    }

    final Workspace workspace() {
        return new Workspace(project(), display());
    }

    final MavenDisplay display() {
        return new MavenDisplay(session, getLog(), baseDirectory(), Optional.empty());
    }

    final Parameters.Evaluator evaluator() {
        return Parameters.Evaluator.of(session, execution);
    }

    final List<TestExecution> plannedExecutions() {
        return TestExecution.planned(module, evaluator(), session.getUserProperties());
    }

    private Map<String, String> surefiresEnvironment() {
        List<TestExecution> planned = plannedExecutions();
        return Stream.concat(
                        planned.stream().filter(TestExecution::isMarkedAsHome),
                        planned.stream().filter(other -> !other.isFailsafe() && !other.isOff()))
                .findFirst()
                .map(home -> home.parameters().entriesOf("environmentVariables"))
                .orElse(Map.of());
    }

    private Path baseDirectory() {
        return module.getBasedir() == null
                ? currentDirectory()
                : module.getBasedir().toPath();
    }

    private Path currentDirectory() {
        return Path.of(session.getSystemProperties().getProperty("user.dir", ""))
                .toAbsolutePath();
    }

    /** What the pom says. */
    final Configuration configuredProject() {
        return configuredProject(surefiresEnvironment());
    }

    private Configuration configuredProject(Map<String, String> environment) {
        Path base = baseDirectory();
        Block block = Block.of(execution, module, session);
        Map<String, String> properties = block.settings();
        return new Configuration(
                base,
                module.getBasedir() == null
                        ? base.resolve("target")
                        : Path.of(module.getBuild().getDirectory()),
                binaries().stream().map(binary -> binary.toSpec(base)).toList(),
                cmake.toSpec(cmakeFolder(block.has("binaries") || properties.containsKey(Setting.BINARIES.key()))),
                sourceDirectories().stream().map(File::toPath).toList(),
                environment,
                properties);
    }

    /** Where nothing else describes the build, the one CMake project with Boost.Test below the module's folder does. */
    private Path cmakeFolder(boolean namesBinaries) {
        Path base = baseDirectory();
        boolean isDescribed = module.getBasedir() == null
                || cmake.namesAFolder()
                || namesBinaries
                || Stream.of("CMakeLists.txt", TomlSettings.FILE).anyMatch(name -> Files.exists(base.resolve(name)));
        List<Path> below = isDescribed ? List.of() : Modules.ownCMakeProjects(module);
        return below.size() == 1 ? below.get(0) : base;
    }
}
