package dev.boostbridge.engine.console;

import java.util.List;
import java.util.function.Consumer;

/**
 * Where a goal prints its results. That is not Maven's log: editors look for a path at the start of a line, and
 * {@code -q} must not hide it.
 *
 * @param out takes text as it is, line ends included
 * @param call how the user reaches the same binaries again: {@link #COMMAND} or {@link #MAVEN}, and the words that follow
 *     a pattern; or {@link #BAZEL}, the target, and the words that the command would need
 */
public record Console(Consumer<String> out, boolean hasColour, List<String> call) {
    public static final String COMMAND = "boost-test";
    public static final String MAVEN = "mvn";
    public static final String BAZEL = "bazel";

    public void line(String text) {
        out.accept(text.replace("\n", System.lineSeparator()) + System.lineSeparator());
    }

    public String red(String text) {
        return painted("1;31", text);
    }

    String green(String text) {
        return painted("1;32", text);
    }

    String yellow(String text) {
        return painted("1;33", text);
    }

    String bold(String text) {
        return painted("1", text);
    }

    String faint(String text) {
        return painted("2", text);
    }

    private String painted(String style, String text) {
        return hasColour ? "\u001B[" + style + "m" + text + "\u001B[m" : text;
    }
}
