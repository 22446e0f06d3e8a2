package dev.boostbridge.engine.boost;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Host;
import dev.boostbridge.engine.model.Launch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A command line for a Boost.Test binary, with its directory and the changes to its environment. */
public record Command(List<String> words, Path directory, Map<String, String> environment) {
    /** Variables that would take the logs, the report, the filter or the result code from the bridge. */
    public static final Set<String> UNSET_VARIABLES = ownedVariables();

    private static final List<String> REPORT_FORM =
            List.of("--report_level=detailed", "--report_format=XML", "--color_output=no");
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

    /**
     * Asks twice, in arguments and in variables, each with a sink of its own. Arguments win, so the file that is
     * written tells whether they reach Boost.
     */
    public static Command listing(Binary binary, String format, Path sink, Path sinkOfVariables) {
        Command command = of(
                binary.takingArguments(true),
                passedOn(binary),
                List.of("--list_content=" + format, "--report_sink=" + sink));
        command.environment.put(Parameter.LIST_CONTENT.variable(), format);
        command.environment.put(Parameter.REPORT_SINK.variable(), sinkOfVariables.toString());
        return command;
    }

    /** Asks for all evidence: the XML log among the output, the plain log and the report in files. */
    public static Command witnessed(Binary binary, List<String> filter, Path log, Path report) {
        String level = logLevel(binary);
        List<String> own = new ArrayList<>(List.of(
                "--logger=HRF," + level + ","
                        + withoutDrive(log, binary.launch().workingDirectory()),
                "--logger=XML," + level + ",stderr",
                "--report_sink=" + report));
        own.addAll(REPORT_FORM);
        own.addAll(filter);
        return of(binary, passedOn(binary), own);
    }

    /** The same for each rank of an MPI launcher, in files that {@link Ranks} names. */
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
        return new Command(entry.command(), entry.directory(), entry.environment());
    }

    /** A drive's colon would end the value of --logger. */
    private static String withoutDrive(Path file, Path workingDirectory) {
        boolean sameDrive = Host.WINDOWS && Objects.equals(file.getRoot(), workingDirectory.getRoot());
        return sameDrive ? file.toString().replaceFirst("^[A-Za-z]:", "") : file.toString();
    }

    /** What a user would type to run the same cases without the bridge. */
    public static Command plain(Binary binary, List<String> filter) {
        return of(binary, passedOn(binary), filter);
    }

    /** Leaves signals to a debugger, which takes the wrapper's place. */
    public static Command debuggable(Binary binary, List<String> filter) {
        List<String> options = new Options(binary.launch().options()).without(Parameter.CATCH_SYSTEM_ERRORS);
        options.add("--catch_system_errors=no");
        boolean takesArguments =
                binary.takesArguments() || !binary.launch().wrapper().isEmpty();
        return of(
                binary.withLaunch(binary.launch().withWrapper(List.of())).takingArguments(takesArguments),
                options,
                filter);
    }

    public Command after(List<String> prefix) {
        return new Command(Stream.concat(prefix.stream(), words.stream()).toList(), directory, environment);
    }

    /** For a person to paste into a shell; the bridge never runs this text. */
    public String forShell() {
        List<String> parts =
                new ArrayList<>(List.of(Host.WINDOWS ? "cd /d" : "cd", quoted(directory.toString()), "&&"));
        environment.forEach((name, value) -> {
            if (value.equals(Launch.UNSET)) {
                parts.add(0, Host.WINDOWS ? "set \"" + name + "=\" &&" : "unset " + name + " &&");
            } else {
                parts.add(Host.WINDOWS ? "set \"" + name + "=" + value + "\" &&" : name + "=" + quoted(value));
            }
        });
        words.forEach(word -> parts.add(quoted(word)));
        return String.join(" ", parts);
    }

    /** One word, for a person to paste into a shell. */
    public static String quoted(String word) {
        if (PLAIN_WORD.matcher(word).matches()) {
            return word;
        }
        return Host.WINDOWS ? '"' + word.replace("\"", "\\\"") + '"' : "'" + word.replace("'", "'\\''") + "'";
    }

    private static List<String> passedOn(Binary binary) {
        return new Options(binary.launch().options()).passedOn();
    }

    private static Command of(Binary binary, List<String> options, List<String> own) {
        Launch launch = binary.launch();
        List<String> words = new ArrayList<>(launch.wrapper());
        words.add(binary.executable().toString());
        words.addAll(options);
        new Options(launch.options())
                .random()
                .ifPresent(seed -> words.add(seed.isEmpty() ? "--random" : "--random=" + seed));
        Map<String, String> environment = new LinkedHashMap<>(launch.environment());
        environment.keySet().removeAll(UNSET_VARIABLES);
        for (String word : own) {
            if (binary.takesArguments()) {
                words.add(word);
            } else {
                String[] parts = word.split("=", 2);
                environment.merge(
                        Parameter.spelled(parts[0]).orElseThrow().variable(),
                        parts[1],
                        (first, second) -> first + ":" + second);
            }
        }
        if (!launch.args().isEmpty()) {
            words.add("--");
            words.addAll(launch.args());
        }
        return new Command(words, launch.workingDirectory(), environment);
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
