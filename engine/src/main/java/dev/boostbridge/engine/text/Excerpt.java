package dev.boostbridge.engine.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of a process's output that explains its end. */
public final class Excerpt {
    private static final int LAST_LINES = 30;
    private static final int LAST_CHARS = 4000;
    private static final Pattern TOOL_REPORT = Pattern.compile(
            "\\w+Sanitizer:DEADLYSIGNAL|==\\d+== ?(ERROR|WARNING): \\w+Sanitizer|WARNING: ThreadSanitizer|: runtime error: |==\\d+== (Invalid|Conditional|Mismatched|Use of|Syscall|HEAP SUMMARY)");

    private Excerpt() {}

    /** A sanitizer's or valgrind's report, whole; otherwise the last lines. */
    public static String of(String output) {
        return toolReport(output).orElseGet(() -> lastLines(output.strip()));
    }

    /** The same, ready to follow a message. */
    public static String appended(String output) {
        String text = of(output);
        return text.isEmpty() ? "" : "\nlast output:\n" + text;
    }

    public static Optional<String> toolReport(String output) {
        if (!output.contains("==") && !output.contains(": runtime error: ")) {
            return Optional.empty();
        }
        Matcher report = TOOL_REPORT.matcher(output);
        return report.find()
                ? Optional.of(output.substring(output.lastIndexOf('\n', report.start()) + 1)
                        .strip())
                : Optional.empty();
    }

    private static String lastLines(String text) {
        int start = text.length();
        for (int lines = 0; lines < LAST_LINES && start >= 0; lines++) {
            start = text.lastIndexOf('\n', start - 1);
        }
        return text.substring(Math.max(start + 1, text.length() - LAST_CHARS));
    }
}
