package dev.boostbridge.engine.cmake;

import dev.boostbridge.engine.config.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Sorts what a build prints into its progress, its warnings and what explains its failure. */
final class BuildOutput {
    private static final int LINES_IN_FAILURE = 60;
    private static final int LINES_OF_WARNINGS = 500;
    private static final int LINES_OF_LEAD_IN = 20;
    private static final Pattern IDLE =
            Pattern.compile("|ninja: no work.*|\\[ *\\d+%] Built target .*|\\[0/\\d+] Re-checking globbed.*");
    private static final Pattern ERROR = Pattern.compile("(?i)\\berror( \\w+)?:|CMake Error|undefined reference");
    private static final Pattern WARNING = Pattern.compile("(?i)\\bwarning( \\w+)?:|CMake (Deprecation )?Warning");
    private static final Pattern LEAD_IN = Pattern.compile(
            "In file included from .*|\\s+from .*[,:]|.*: (In|At) .*:|.*:\\s+(recursively )?required .*");
    private static final Pattern SEQUEL = Pattern.compile("|\\s.*|.*\\bnote:.*|Call Stack .*|.*[;{}]\\s*");
    // A line comes with its control characters spelled out.
    private static final Pattern COLOUR_OR_LINK =
            Pattern.compile("\\\\x1B(?:\\[[\\d;:?]*[A-Za-z]|\\(B|]8;.*?(?:\\\\x07|\\\\x1B\\\\))");
    // CMake prints these for the options of GlobbedFiles, at times straight after an error.
    private static final Pattern OF_OUR_TRACE = Pattern.compile(
            "(Running with (expanded )?trace output on|Put cmake in trace mode|Trace will be written to ).*");

    private final Wording wording;
    private final Deque<String> last = new ArrayDeque<>();
    private final List<String> leadIn = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> fromFirstError = new ArrayList<>();
    private boolean isInWarning;
    private String progress = "";

    BuildOutput(Wording wording) {
        this.wording = wording;
    }

    void add(String printed) {
        String plain =
                printed.contains("\\x1B") ? COLOUR_OR_LINK.matcher(printed).replaceAll("") : printed;
        String line = OF_OUR_TRACE.matcher(plain).replaceFirst("");
        if (!line.isEmpty() || plain.isEmpty()) {
            sort(line);
        }
    }

    private void sort(String line) {
        boolean isIdle = IDLE.matcher(line).matches();
        progress = isIdle || line.startsWith(" ") ? progress : line;
        last.add(line);
        if (last.size() > LINES_IN_FAILURE) {
            last.remove();
        }
        if (fromFirstError.isEmpty() ? ERROR.matcher(line).find() : fromFirstError.size() < LINES_IN_FAILURE) {
            fromFirstError.addAll(fromFirstError.isEmpty() ? leadIn : List.of());
            fromFirstError.add(line);
        }
        if (WARNING.matcher(line).find()) {
            leadIn.forEach(this::keep);
            isInWarning = true;
        } else {
            isInWarning &= SEQUEL.matcher(line).matches();
        }
        if (isInWarning && !line.isEmpty()) {
            keep(line);
        }
        if (isInWarning || !LEAD_IN.matcher(line).matches()) {
            leadIn.clear();
        } else if (leadIn.size() < LINES_OF_LEAD_IN) {
            leadIn.add(line);
        }
    }

    private void keep(String line) {
        if (warnings.size() <= LINES_OF_WARNINGS) {
            warnings.add(
                    warnings.size() < LINES_OF_WARNINGS
                            ? line
                            : "Further warnings are left out. " + wording.either("mvn -X", "--verbose")
                                    + " shows all that a build prints.");
        }
    }

    boolean hasWork() {
        return !progress.isEmpty();
    }

    String progress() {
        return progress;
    }

    List<String> warnings() {
        return warnings;
    }

    String failure() {
        return String.join("\n", fromFirstError.isEmpty() ? last : fromFirstError)
                .strip();
    }
}
