package dev.boostbridge.engine.boost;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.Windows;
import dev.boostbridge.engine.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The command lines that start a Boost.Test binary. */
public final class BoostCommand {
    /** Variables that would take the logs, the report, the filter or the result code from the bridge. */
    public static final Set<String> UNSET_VARIABLES = ownedVariables();

    private static final List<String> REPORT_FORM = List.of("--report_level=detailed", "--report_format=XML");

    private BoostCommand() {}

    /**
     * Asks for the listing both in arguments and in variables, with a different file for each. Arguments win, so the
     * file that Boost writes shows whether a wrapper passes them on.
     */
    public static Command listing(Binary binary, String format, Path sink, Path sinkOfVariables) {
        Command command = of(
                binary.takingArguments(true),
                passedOn(binary),
                List.of("--list_content=" + format, "--report_sink=" + sink));
        command.environment().put(Parameter.LIST_CONTENT.variable(), format);
        command.environment().put(Parameter.REPORT_SINK.variable(), sinkOfVariables.toString());
        return command;
    }

    /** For a {@code main} that refuses Boost's options. */
    public static Command listingByVariables(Binary binary, String format, Path sink) {
        return of(
                binary.takingArguments(false),
                passedOn(binary),
                List.of("--list_content=" + format, "--report_sink=" + sink));
    }

    /** Asks for all evidence: the XML log among the output, the plain log and the report in files. */
    public static Command witnessed(Binary binary, List<String> filter, Path log, Path report) {
        return witnessed(binary, filter, log, report, List.of("--logger=XML," + logLevel(binary) + ",stderr"));
    }

    /** Leaves the standard streams to the tests. */
    public static Command witnessedInFiles(Binary binary, List<String> filter, Path log, Path report) {
        return witnessed(binary, filter, log, report, List.of());
    }

    private static Command witnessed(
            Binary binary, List<String> filter, Path log, Path report, List<String> otherLogs) {
        List<String> own = new ArrayList<>();
        own.add("--logger=HRF," + logLevel(binary) + "," + log);
        own.addAll(otherLogs);
        own.addAll(List.of("--report_sink=" + report, "--color_output=no"));
        own.addAll(REPORT_FORM);
        own.addAll(filter);
        return of(binary, passedOn(binary), own);
    }

    /** Asks for the log and the report without any sink, for {@link InlineLog} to take them from the output. */
    public static Command witnessedInline(Binary binary, List<String> filter) {
        List<String> own = new ArrayList<>(List.of("--log_level=" + logLevel(binary), "--color_output=yes"));
        own.addAll(REPORT_FORM);
        own.addAll(filter);
        return of(binary, passedOn(binary), own);
    }

    /** Asks each MPI rank for all evidence, in files that {@link Ranks} names. */
    public static Command witnessedRanks(Binary binary, List<String> filter, Path folder) {
        Launch launch = binary.launch();
        List<String> own = new ArrayList<>(REPORT_FORM);
        own.addAll(filter);
        return of(
                binary.withLaunch(launch.withWrapper(Ranks.withRelay(launch.wrapper(), folder, logLevel(binary)))),
                passedOn(binary),
                own);
    }

    private static String logLevel(Binary binary) {
        return new Options(binary.launch().options()).logsPassedChecks() ? "all" : "test_suite";
    }

    /** Exactly what CTest would start. */
    public static Command of(CTestEntry entry) {
        return new Command(entry.command(), entry.directory(), entry.environment(), UNSET_VARIABLES);
    }

    /** What a user would type to run the same cases without the bridge. */
    public static Command plain(Binary binary, List<String> filter) {
        return of(binary, passedOn(binary), filter);
    }

    /**
     * The command for a debugger: it has no wrapper, and Boost does not catch signals, so that the debugger stops at
     * them.
     */
    public static Command debuggable(Binary binary, List<String> filter) {
        List<String> options = new Options(binary.launch().options()).without(Parameter.CATCH_SYSTEM_ERRORS);

        boolean takesArguments =
                binary.takesArguments() || !binary.launch().wrapper().isEmpty();
        return of(
                binary.withLaunch(binary.launch().withWrapper(List.of())).takingArguments(takesArguments),
                options,
                Stream.concat(Stream.of("--catch_system_errors=no"), filter.stream())
                        .toList());
    }

    private static List<String> passedOn(Binary binary) {
        return new Options(binary.launch().options()).passedOn();
    }

    private static Command of(Binary binary, List<String> options, List<String> own) {
        Launch launch = binary.launch();
        List<String> words = new ArrayList<>(launch.wrapper());
        words.add(binary.executable().toString());
        words.addAll(options);
        List<String> all = new ArrayList<>();
        new Options(launch.options()).random().ifPresent(seed -> all.add("--random=" + (seed.isEmpty() ? "1" : seed)));
        own.forEach(word -> all.add(word.startsWith("--run_test=") ? asItMustArrive(word, binary) : word));
        Map<String, String> environment = Host.variables(launch.environment());
        UNSET_VARIABLES.forEach(environment::remove);
        for (String word : all) {
            if (binary.takesArguments()) {
                words.add(word);
            } else {
                String[] parts = word.split("=", 2);
                environment.merge(
                        Parameter.spelled(parts[0]).orElseThrow().variable(),
                        parts[1],
                        (first, second) -> parts[0].matches("--(logger|run_test)") ? first + ":" + second : second);
            }
        }
        if (!launch.args().isEmpty()) {
            words.add("--");
            words.addAll(launch.args());
        }
        return new Command(words, launch.workingDirectory(), environment, UNSET_VARIABLES);
    }

    /** Boost compares a filter with a name byte by byte. */
    private static String asItMustArrive(String filter, Binary binary) {
        String raw = Text.withRawBytes(filter);
        return Windows.starts(binary.executable()) ? Windows.arrivingAs(raw) : raw;
    }

    private static Set<String> ownedVariables() {
        Set<String> names = new HashSet<>();
        for (Parameter parameter : Parameter.values()) {
            if (parameter.use() != Parameter.Use.PASSED_ON && parameter != Parameter.RANDOM) {
                names.add(parameter.variable());
            }
        }
        return Set.copyOf(names);
    }
}
