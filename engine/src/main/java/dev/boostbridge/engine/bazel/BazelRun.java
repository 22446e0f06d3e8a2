package dev.boostbridge.engine.bazel;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.boost.Parameter;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.executable.Loader;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Invocation;
import dev.boostbridge.engine.os.OutputFile;
import dev.boostbridge.engine.os.Shutdown;
import dev.boostbridge.engine.os.Starter;
import dev.boostbridge.engine.report.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One test of Bazel's, which {@code --run_under} has handed to the command. */
public final class BazelRun {
    private static final Pattern PREPARATION = Pattern.compile("|#.*|(set|export) [^;&|]*");
    private static final Pattern START = Pattern.compile("(?:exec +)?([\"']?)([\\w./+~@-]+)\\1 +\"\\$@\"");

    private final BazelVariables variables;
    private final Notices notices;
    private final Path here;
    private final Path executable;
    private final List<String> arguments;

    /** Runs the cases that a filter selects, and tells the report of them too. */
    public interface Runner {
        Totals run(Project project, String filter, Consumer<Event> report);
    }

    /** @param words the test's executable and its arguments */
    public BazelRun(List<String> words, Map<String, String> environment, Path here, Notices notices) {
        this.variables = new BazelVariables(environment);
        this.notices = notices;
        this.here = here;
        this.executable = here.resolve(words.get(0)).normalize();
        this.arguments = words.subList(1, words.size());
    }

    /**
     * Returns the exit code.
     *
     * @param properties the command's own, which win over what Bazel says
     */
    public int run(Map<String, String> properties, Runner runner) {
        Path scratch = variables
                .file("TEST_TMPDIR", here)
                .orElse(Path.of(System.getProperty("java.io.tmpdir")))
                .resolve("boost-test-" + ProcessHandle.current().pid());
        Shutdown.Hold tidying = Shutdown.hold(() -> {});
        try (tidying) {
            try {
                Files.createDirectories(scratch);
                Project project = projectWith(properties, scratch);
                return isForUs(project.binaries().get(0).launch()) ? runCases(project, scratch, runner) : runAsItIs();
            } catch (IOException e) {
                throw new BridgeException("Cannot run " + executable + " for Bazel", e);
            } finally {
                Folders.delete(scratch);
            }
        }
    }

    private Project projectWith(Map<String, String> typed, Path scratch) {
        int separator = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
        List<String> options = new ArrayList<>(arguments.subList(0, separator));
        // A test's env belongs to it as its args do.
        Options.of(options, variables.variables())
                .ofVariables()
                .filters()
                .forEach(filter -> options.add(Parameter.RUN_TEST.longForm() + "=" + filter));
        Launch launch = new Launch(
                options,
                arguments.subList(Math.min(separator + 1, arguments.size()), arguments.size()),
                here,
                variables.withheld(),
                List.of());
        Map<String, String> properties = variables.properties();
        properties.putAll(typed);
        properties.remove(Setting.BINARIES.key());
        // Bazel keeps only what a test writes there.
        Path outputs = variables.file("TEST_UNDECLARED_OUTPUTS_DIR", here).orElse(here);
        Stream.of(Setting.HTML, Setting.RECORD)
                .forEach(setting -> properties.computeIfPresent(
                        setting.key(), (key, file) -> outputs.resolve(file).toString()));
        Configuration configuration = new Configuration(
                here,
                scratch,
                List.of(new Configuration.BinarySpec(executable.toString(), launch)),
                CMakeSpec.in(here),
                List.of(),
                Map.of(),
                Map.of());
        return Project.of(
                Binary.nameOf(executable),
                TomlSettings.apply(here, configuration, properties, Wording.COMMAND),
                Wording.COMMAND,
                List.of(here));
    }

    /** The option reaches all tests of a workspace. Asking any other test for its cases would run it. */
    private boolean isForUs(Launch launch) {
        return !new Options(launch.options()).runNoCase()
                && (!Files.isRegularFile(executable)
                        || hasBoostTest(startedByScript().orElse(executable), launch));
    }

    private static boolean hasBoostTest(Path program, Launch launch) {
        return ExecutableMarks.isBoostTest(program)
                || Loader.librariesOf(Binary.of("", program, launch)).files().stream()
                        .anyMatch(ExecutableMarks::isIn);
    }

    /**
     * The one program of a script that does no more than prepare for it, and give it its own arguments. A variable of
     * Boost's would change the cases behind our back, and those of Bazel's that we withhold would be missed.
     */
    private Optional<Path> startedByScript() {
        try {
            String text = OutputFile.head(executable);
            List<String> commands = text.lines()
                    .map(String::strip)
                    .filter(line -> !PREPARATION.matcher(line).matches())
                    .toList();
            Matcher start = START.matcher(String.join("\n", commands));
            boolean namesSuchAVariable = Stream.concat(Stream.of("BOOST_TEST_"), variables.withheld().keySet().stream())
                    .anyMatch(text::contains);
            return text.startsWith("#!") && start.matches() && !namesSuchAVariable
                    ? Optional.of(here.resolve(start.group(2)).normalize()).filter(Files::isRegularFile)
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private int runCases(Project project, Path scratch, Runner runner) throws IOException {
        Optional<Path> unfinished = variables.file(BazelVariables.PREMATURE_EXIT, here);
        for (Path mark : Stream.concat(unfinished.stream(), variables.file(BazelVariables.SHARD_STATUS, here).stream())
                .toList()) {
            Files.write(mark, new byte[0]);
        }
        Consumer<Event> report = variables
                .file(BazelVariables.REPORT, here)
                .<Consumer<Event>>map(
                        file -> new Results(new BazelReport(file, scratch.resolve("report"), new Repository(here))))
                .orElse(event -> {});
        Totals totals = runner.run(project, variables.text(BazelVariables.FILTER), report);
        unfinished.ifPresent(Folders::delete);
        return totals.exitCode();
    }

    private int runAsItIs() throws IOException {
        notices.info(executable.getFileName()
                + " runs as it is, since it is no Boost.Test executable, or is not to run any case.");
        Command command = new Command(
                Stream.concat(Stream.of(executable.toString()), arguments.stream())
                        .toList(),
                here,
                Map.of());
        return Invocation.of(Starter.asTest(command))
                .inheritIO()
                .start()
                .onExit()
                .join()
                .exitValue();
    }
}
