package dev.boostbridge.engine.boost;

import dev.boostbridge.engine.model.Unit;
import java.util.List;
import java.util.Optional;

/** Puts together what a binary would have printed without the bridge, for CTest's regular expressions to read. */
public final class PlainConsole {
    private static final List<String> LEVELS = List.of("all", "test_suite", "message", "warning", "error");

    private PlainConsole() {}

    /** Whether the log and the report keep the form and the place that this class knows. */
    public static boolean canImitate(Options options) {
        return options.owned().isEmpty() && LEVELS.contains(options.logLevel().orElse("error"));
    }

    /** The lines of the log follow all that the tests printed, where Boost would have put them in between. */
    public static String of(String output, List<String> plainLog, Options options, Report report, Unit master) {
        int level = LEVELS.indexOf(options.logLevel().orElse("error"));
        StringBuilder text = new StringBuilder();
        int first = plainLog.isEmpty() || !plainLog.get(0).startsWith("Running ") ? 0 : 1;
        plainLog.subList(0, first).forEach(line -> text.append(line).append('\n'));
        text.append(XmlLog.asText(output, entry -> false));
        int current = LEVELS.indexOf("message");
        for (String line : plainLog.subList(first, plainLog.size())) {
            Optional<PlainLog.Header> header = PlainLog.header(line);
            boolean isStructure = header.isEmpty() && !(LogLine.parse(line) instanceof LogLine.Other);
            if (header.isPresent()) {
                current = LEVELS.indexOf(header.get().level().isFailure() ? "error" : "warning");
            } else if (isStructure || LogEntry.isChatter(line)) {
                current = LEVELS.indexOf("message");
            }
            if ((isStructure ? LEVELS.indexOf("test_suite") : line.contains("): info: ") ? 0 : current) >= level) {
                text.append(line).append('\n');
            }
        }
        report.row(master).ifPresent(row -> text.append(summary(row, "the test module \"" + master.name() + "\"")));
        return text.toString();
    }

    private static String summary(Report.Row row, String module) {
        if (row.passed()) {
            return "\n*** No errors detected\n";
        }
        long failures = row.checksFailed();
        return "\n*** " + (failures == 0 ? "Errors were" : failures + (failures == 1 ? " failure is" : " failures are"))
                + " detected in " + module + "\n";
    }
}
