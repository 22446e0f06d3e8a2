package dev.boostbridge.maven;

import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.project.Projects;
import dev.boostbridge.engine.session.Display;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** The parameters that all goals share. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class BridgeMojo extends AbstractMojo {
    private static final String BUILD_DIRECTORY = "boost.test.buildDirectory";

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject module;

    @Parameter(defaultValue = "${session}", readonly = true)
    MavenSession session;

    /** The executables, each with a path or glob and optionally args, options, workingDirectory, environment and wrapper. Not needed beside a CMakeLists.txt. */
    @Parameter
    List<BinaryConfig> binaries = List.of();

    /** How CMake builds them: sourceDirectory, buildDirectory, preset, generator, cacheVariables. */
    @Parameter
    CMakeConfig cmake = new CMakeConfig();

    /** More folders to look for C++ sources in, where a binary gives only bare or relative file names. */
    @Parameter
    List<File> sourceDirectories = List.of();

    /** The cases to select: names, paths, wildcards, labels and cursors, separated by commas. */
    @Parameter(property = "test")
    @Nullable
    String test;

    // Maven knows a parameter only as a field. Each of these is read by its name, which is that of a Setting.

    /** failed, or changed: runs only the cases that last failed, or also those that have not passed since a change. */
    @Parameter(property = "boost.test.only")
    @Nullable
    String only;

    /** Whether the run stops at the first failure. */
    @Parameter(property = "boost.test.failFast")
    @Nullable
    String failFast;

    /** Whether a case's output is shown as it is printed. */
    @Parameter(property = "boost.test.live")
    @Nullable
    String live;

    /** failures, all or output: what the goal run shows of each case. */
    @Parameter(property = "boost.test.show")
    @Nullable
    String show;

    /** gcc or msvc: whether the goal run writes a failure's place as file:line or as file(line). */
    @Parameter(property = "boost.test.errorFormat")
    @Nullable
    String errorFormat;

    /** A file to write the run to, as one page. */
    @Parameter(property = "boost.test.html")
    @Nullable
    String html;

    /** How many more times a case that fails is run. */
    @Parameter(property = "boost.test.retries")
    @Nullable
    String retries;

    /** Whether a case that passes only on a retry fails the build. */
    @Parameter(property = "boost.test.failOnFlaky")
    @Nullable
    String failOnFlaky;

    /** A number of rounds, or a time, to run for. Each case that fails gets its rate. */
    @Parameter(property = "boost.test.stress")
    @Nullable
    String stress;

    /** true for a random order, or the seed of one. */
    @Parameter(property = "boost.test.shuffle")
    @Nullable
    String shuffle;

    /** A profile of boost-test.toml. */
    @Parameter(property = "boost.test.profile")
    @Nullable
    String profile;

    /** CMake targets to leave out, separated by commas. */
    @Parameter(property = "boost.test.excludeTargets")
    @Nullable
    String excludeTargets;

    /** warn, run or ignore: what becomes of CTest entries that start no Boost.Test binary. */
    @Parameter(property = "boost.test.otherTests")
    @Nullable
    String otherTests;

    /** Whether coverage is measured, with gcovr. */
    @Parameter(property = "boost.test.coverage")
    @Nullable
    String coverage;

    /** A filter in Boost's own --run_test grammar. */
    @Parameter(property = "boost.test.filter")
    @Nullable
    String filter;

    /** The limit for one case, such as 500ms, 3s or 2m. */
    @Parameter(property = "boost.test.timeout")
    @Nullable
    String timeout;

    /** The limit for a binary to list its tests. */
    @Parameter(property = "boost.test.listTimeout")
    @Nullable
    String listTimeout;

    /** How many rounds to run, or until-failure. */
    @Parameter(property = "boost.test.repeat")
    @Nullable
    String repeat;

    /** binary, or case for a process for each case. */
    @Parameter(property = "boost.test.isolation")
    @Nullable
    String isolation;

    /** How many processes run at once: a number, or 1C for one on each core. */
    @Parameter(property = "boost.test.jobs")
    @Nullable
    String jobs;

    /** This machine's part of the run, as i/n. */
    @Parameter(property = "boost.test.shard")
    @Nullable
    String shard;

    /** The CMake configuration, such as Debug or Release. */
    @Parameter(property = "boost.test.buildType")
    @Nullable
    String buildType;

    /** Whether a crashed case is run again under a debugger, for its native stack. */
    @Parameter(property = "boost.test.backtrace")
    @Nullable
    String backtrace;

    /** gdb, lldb, gdbserver or gdbserver:PORT. */
    @Parameter(property = "boost.test.debugger")
    @Nullable
    String debugger;

    /** Whether a Java method is generated for each case, for tools that need real methods. */
    @Parameter(property = "boost.test.stubs")
    @Nullable
    String stubs;

    /** Whether the Boost.Test cases are left out. */
    @Parameter(property = "boost.test.skip")
    @Nullable
    String skip;

    @Override
    public final void execute() throws MojoFailureException {
        try {
            perform();
        } catch (BridgeException e) {
            throw new MojoFailureException(e.getMessage());
        } catch (InvalidPathException e) {
            throw new MojoFailureException(
                    "Java cannot spell the path " + e.getInput() + " in this locale. Run Maven with LC_ALL=C.UTF-8.");
        }
    }

    abstract void perform();

    final Project project() {
        Map<String, String> commandLine = Setting.collect(
                key -> Optional.ofNullable(session.getUserProperties().getProperty(key)));
        return Projects.ofPom(module.getArtifactId(), configuredProject(), commandLine, currentDirectory());
    }

    final Workspace workspace() {
        return new Workspace(project(), display());
    }

    final Display display() {
        return new MavenDisplay(session, getLog(), baseDirectory());
    }

    private Path baseDirectory() {
        return module.getBasedir() == null
                ? currentDirectory()
                : module.getBasedir().toPath();
    }

    /** The command line wins over the pom, and its text is taken as it is, even with a dollar sign in it. */
    final String selection() {
        return session.getUserProperties()
                .getProperty("test", test == null ? project().patterns() : test);
    }

    private Path currentDirectory() {
        return Path.of(session.getSystemProperties().getProperty("user.dir", ""))
                .toAbsolutePath();
    }

    /** What the pom says. A property of this one command must not stay behind for the IDE's next run. */
    final Configuration configuredProject() {
        Path base = baseDirectory();
        Map<String, String> properties = new TreeMap<>();
        for (Setting<?> setting : Setting.all()) {
            String inPom = module.getProperties().getProperty(setting.key());
            String value = parameter(setting);
            if (value == null || value.equals(session.getUserProperties().getProperty(setting.key()))) {
                value = inPom;
            }
            if (value != null) {
                properties.put(setting.key(), value);
            }
        }
        return new Configuration(
                base,
                module.getBasedir() == null
                        ? base.resolve("target")
                        : Path.of(module.getBuild().getDirectory()),
                binaries.stream().map(binary -> binary.toSpec(base)).toList(),
                cmake.toSpec(base),
                sourceDirectories.stream().map(File::toPath).toList(),
                SurefireSetup.find(module)
                        .map(surefire -> surefire.config().entriesOf("environmentVariables"))
                        .orElse(Map.of()),
                properties);
    }

    /** The cases of this run do not need it. */
    final void saveForOtherLaunchers() {
        try {
            ProjectFile.save(configuredProject());
        } catch (BridgeException e) {
            getLog().warn(e.getMessage());
        }
    }

    /** Lets later plugins find what CMake has built. */
    final void publishBuildDirectory(Workspace workspace) {
        if (workspace.project().cmake().exists()) {
            module.getProperties()
                    .setProperty(
                            BUILD_DIRECTORY, workspace.cmakeBuildDirectory().toString());
        }
    }

    private @Nullable String parameter(Setting<?> setting) {
        try {
            return BridgeMojo.class.getDeclaredField(setting.name()).get(this) instanceof String text ? text : null;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The plugin has no parameter " + setting.name(), e);
        }
    }
}
