package dev.boostbridge.engine.boost;

import dev.boostbridge.engine.text.Text;
import java.time.Duration;

/** One line of Boost's plain (HRF) log. */
public sealed interface LogLine {
    /** A unit starts. */
    record Entered(boolean isModule, boolean isCase, String name) implements LogLine {}

    /** A unit ends; {@code time} is Boost's own text, such as {@code 12us}. */
    record Left(boolean isModule, boolean isCase, String name, String time) implements LogLine {
        public Duration duration() {
            return Duration.ofNanos(1000 * micros(10));
        }

        // A message with std::hex in it leaves the log's stream writing in that base.
        long micros(int radix) {
            long number = 0;
            String digits = time.length() < 6 ? time : Text.withoutGrouping(time);
            for (int i = 0; i < Math.min(digits.length() - 2, 12); i++) {
                int digit = Character.digit(digits.charAt(i), radix);
                number = digit < 0 ? number : number * radix + digit;
            }
            return time.endsWith("ms") ? number * 1000 : number;
        }
    }

    /** A unit is not run. */
    record Skipped(String path, String reason) implements LogLine {}

    /** Anything else: the first line of an entry, a message, or a further line of either. */
    record Other() implements LogLine {}

    static LogLine parse(String line) {
        int at = afterLocation(line, "Entering test ");
        int quote = line.indexOf('"', Math.max(at, 0));
        if (at >= 0 && quote >= 0 && quote < line.length() - 1 && line.endsWith("\"")) {
            return new Entered(
                    line.startsWith("module", at),
                    line.startsWith("case", at),
                    Text.name(line.substring(quote + 1, line.length() - 1)));
        }
        at = afterLocation(line, "Leaving test ");
        quote = line.indexOf('"', Math.max(at, 0));
        int end = line.lastIndexOf('"');
        boolean timed = line.startsWith("\"; testing time: ", end);
        if (at >= 0 && quote < end && (timed || end == line.length() - 1)) {
            String time = timed ? line.substring(end + "\"; testing time: ".length()) : "";
            return new Left(
                    line.startsWith("module", at),
                    line.startsWith("case", at),
                    Text.name(line.substring(quote + 1, end)),
                    time);
        }
        at = afterLocation(line, "Test ");
        quote = line.indexOf('"', Math.max(at, 0));
        String because = "\" is skipped because ";
        end = line.indexOf(because);
        if (at >= 0 && quote < end) {
            return new Skipped(Text.name(line.substring(quote + 1, end)), line.substring(end + because.length()));
        }
        return new Other();
    }

    /** The index after the words, if they begin the line or follow its {@code file(line): }. */
    private static int afterLocation(String line, String words) {
        if (line.startsWith(words)) {
            return words.length();
        }
        int colon = line.indexOf(": ");
        return colon > 0 && line.startsWith(words, colon + 2) ? colon + 2 + words.length() : -1;
    }
}
