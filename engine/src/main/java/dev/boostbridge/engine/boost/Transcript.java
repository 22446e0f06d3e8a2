package dev.boostbridge.engine.boost;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Output;
import dev.boostbridge.engine.text.Text;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Divides a process's output among its cases, at the tags of the XML log that stand in it. A test may
 * print such tags itself, so a case ends only at the tag that has the time which the plain log gave.
 */
public final class Transcript {
    private static final String OPEN = "<TestCase name=\"";
    private static final String TIME = "<TestingTime>";
    private static final String TIME_END = "</TestingTime>";
    private static final Pattern HALF_WRITTEN_TAG = Pattern.compile("</?(T|Te|Tes|Test[^<>]*)?\\z");
    private static final int LONGEST_TAG = 1 << 16;

    private final TestTree tree;
    private final Output output;
    private final OutputWindow window;
    private long taken;
    private long scanned;
    private long bodyStart = -1;
    private boolean metLaterCase;
    // The first opening tag of a case that was met within this case's output, until a TestingTime tag ends that case.
    private String innerOpening = "";

    /**
     * What was printed before a case began, and what while it ran.
     *
     * @param isWhole whether both of the case's tags were found, and nothing between them was cut
     */
    public record Passage(String before, String body, boolean isWhole) {}

    public Transcript(TestTree tree, Output output) {
        this.tree = tree;
        this.output = output;
        this.window = new OutputWindow(output);
    }

    /** The case's output, if its end is there yet. */
    public Optional<Passage> takeFinished(Unit unit, LogLine.Left left) {
        long end = scan(unit, left);
        return end < 0 ? Optional.empty() : Optional.of(take(unit, end, scanned));
    }

    /** The output of a case whose end is not marked: up to the next case's start, or else all there is. */
    public Passage takeUnfinished(Unit unit) {
        scan(unit, null);
        long end = metLaterCase ? scanned : output.size();
        return take(unit, end, end);
    }

    /** The output of a case that ended, though its closing tag is lost: up to the next case's start. */
    public Passage takeUnmarked(Unit unit) {
        // The size is taken before the search, since what the process writes after it may hold the next case's start.
        long written = output.size();
        scan(unit, null);
        long next = metLaterCase ? scanned : bodyStart < 0 ? -1 : window.find(OPEN, bodyStart);
        long end = next < 0 ? beforeHalfWrittenTag(written) : next;
        return take(unit, end, end);
    }

    /** How far the output is divided. */
    public long position() {
        return taken;
    }

    private long beforeHalfWrittenTag(long end) {
        long start = Math.max(Math.max(taken, bodyStart), end - LONGEST_TAG);
        String tail = window.bytes(start, end);
        Matcher tag = HALF_WRITTEN_TAG.matcher(tail);
        return start + (tag.find() ? tag.start() : tail.length());
    }

    /**
     * Searches the case's output from its start again: a test had imitated the case's end, so the search may have
     * passed the real one.
     */
    public void lookAgain() {
        if (bodyStart >= 0) {
            scanned = bodyStart;
            innerOpening = "";
        }
    }

    public String takeRest() {
        long from = taken;
        taken = output.size();
        scanned = taken;
        return window.text(from, taken, "outside-cases");
    }

    /** Whether the output that is not taken yet holds this line, as it does when a test logs it as a message. */
    public boolean quotes(String line) {
        return window.find(Text.asBytes(line), taken) >= 0;
    }

    private Passage take(Unit unit, long end, long next) {
        long start = bodyStart < 0 ? taken : bodyStart;
        String before = window.text(taken, start, "outside-cases");
        String body = window.text(start, end, unit.path());
        Passage passage = new Passage(before, body, bodyStart >= 0 && next > end && end - start <= Limits.OUTPUT_BYTES);
        taken = next;
        scanned = next;
        bodyStart = -1;
        metLaterCase = false;
        innerOpening = "";
        return passage;
    }

    /** Moves {@link #scanned} on, and returns where the case's closing tag begins, or -1. */
    private long scan(Unit unit, LogLine.@Nullable Left left) {
        if (output.size() < scanned) {
            startOver();
        }
        while (!metLaterCase) {
            long at = window.find("<Test", scanned);
            if (at < 0) {
                scanned = Math.max(scanned, window.end() - "<Test".length());
                return -1;
            }
            scanned = at;
            loadTagAt(at);
            String tag = window.tagAt(at, TIME, TIME_END);
            if (left != null && hasTime(tag, left) && !isWithinAnotherCase(unit)) {
                scanned = at + tag.length();
                return at;
            }
            if (!tag.isEmpty()) {
                innerOpening = "";
            }
            tag = window.tagAt(at, OPEN, ">");
            if (!tag.isEmpty() && !tag.endsWith("/>")) {
                if (bodyStart >= 0) {
                    innerOpening = innerOpening.isEmpty() ? tag : innerOpening;
                } else if (opens(tag, unit)) {
                    bodyStart = at + tag.length();
                } else if (tag.indexOf('\n') < 0 && tag.lastIndexOf('<') == 0) {
                    metLaterCase = true;
                    return -1;
                }
            }
            if (isBeingWritten(at)) {
                return -1;
            }
            scanned = at + 1;
        }
        return -1;
    }

    private static boolean opens(String tag, Unit unit) {
        return Text.name(Text.decode(tag.substring(OPEN.length()).getBytes(ISO_8859_1)))
                .startsWith(XmlLog.escaped(unit.name()) + "\"");
    }

    /** When a case's own end is lost, the scan goes on into later cases, and one may have taken just as long. */
    private boolean isWithinAnotherCase(Unit unit) {
        return !innerOpening.isEmpty()
                && tree.cases().stream()
                        .anyMatch(other -> !other.equals(unit)
                                && Text.withoutGrouping(innerOpening)
                                        .endsWith(" line=\"" + other.location().line() + "\">")
                                && opens(innerOpening, other));
    }

    /** A test that opens /dev/stdout for writing empties the file. */
    private void startOver() {
        taken = 0;
        scanned = 0;
        bodyStart = -1;
        metLaterCase = false;
        innerOpening = "";
        window.moveTo(0);
    }

    /** Whether this is the last tag so far, and may yet become the one that is looked for. */
    private boolean isBeingWritten(long at) {
        return isCutOff(at) && window.findHeld("<Test", at + 1) < 0;
    }

    /** Whether the window ends within this tag. */
    private boolean isCutOff(long at) {
        return window.end() - at < LONGEST_TAG && window.findHeld(window.holdsAt(at, TIME) ? TIME_END : ">", at) < 0;
    }

    // Another thread's output may stand around the number, and a test may have left std::cerr in hex.
    private static boolean hasTime(String tag, LogLine.Left left) {
        if (tag.isEmpty() || tag.lastIndexOf(TIME) > 0) {
            return false;
        }
        String time = tag.substring(TIME.length(), tag.length() - TIME_END.length());
        String decimal = Long.toString(left.micros(10));
        if (time.equals(decimal)) {
            return true;
        }
        return time.equalsIgnoreCase(Long.toHexString(left.micros(10)))
                || Text.withoutGrouping(time).equals(decimal)
                || time.equals(Long.toString(left.micros(16)))
                || (time.contains(decimal) && !time.chars().allMatch(Character::isDigit));
    }

    /** Called once for a tag, so that all questions about it are asked of the same bytes while the output grows. */
    private void loadTagAt(long at) {
        if (isCutOff(at) && window.end() < output.size()) {
            window.moveTo(Math.max(taken, at - LONGEST_TAG));
        }
    }
}
