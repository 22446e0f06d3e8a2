package dev.boostbridge.engine.verdict;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.boost.PlainLog;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the plain log's failures by the case that they name. That is all there is to go by when a
 * module has raised the log's threshold, which removes the lines that enter and leave cases, or when
 * a forked child has already left the case that its parent is still in.
 */
final class Strays {
    private static final int FURTHER_LINES = 20;

    private final TestTree tree;
    private final Map<Unit, LogLines> notes = new HashMap<>();
    private @Nullable LogLines current;
    private int linesLeft;

    Strays(TestTree tree) {
        this.tree = tree;
    }

    /** Returns whether the line belongs to a case that is still without a verdict. */
    boolean claim(String line, Predicate<Unit> isUnsettled) {
        Optional<PlainLog.Header> header = PlainLog.header(line);
        if (header.isPresent()) {
            current = tree.find(header.get().owner())
                    .filter(isUnsettled)
                    .map(unit -> notes.computeIfAbsent(unit, key -> new LogLines()))
                    .orElse(null);
            linesLeft = FURTHER_LINES;
        }
        if (current == null || linesLeft-- < 0) {
            current = null;
            return false;
        }
        current.add(line);
        return true;
    }

    /** A line of structure ends the entry before it. */
    void endEntry() {
        current = null;
    }

    LogLines take(Unit unit) {
        return requireNonNullElse(notes.remove(unit), new LogLines());
    }
}
