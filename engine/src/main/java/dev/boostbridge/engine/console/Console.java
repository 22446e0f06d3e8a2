package dev.boostbridge.engine.console;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Where a goal prints its results. That is not Maven's log: editors look for a path at the start of a line, and
 * {@code -q} must not hide it.
 *
 * @param out takes text as it is, line ends included
 * @param bisect gives the command that bisects a case
 */
public record Console(Consumer<String> out, boolean hasColour, UnaryOperator<String> bisect) {
    public void line(String text) {
        out.accept(text + System.lineSeparator());
    }

    public String asFailure(String text) {
        return painted("1;31", text);
    }

    public String asSuccess(String text) {
        return painted("1;32", text);
    }

    private String painted(String style, String text) {
        return hasColour ? "\u001B[" + style + "m" + text + "\u001B[m" : text;
    }
}
