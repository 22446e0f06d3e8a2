package dev.boostbridge.engine.console;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.os.Command;
import java.util.List;
import java.util.function.Consumer;

/**
 * Where a goal prints its results. That is not Maven's log: editors look for a path at the start of a line, and
 * {@code -q} must not hide it.
 *
 * @param out takes text as it is, line ends included
 */
public record Console(Consumer<String> out, boolean hasColour, Commands commands) {
    /** Spells what a user can type next. */
    public interface Commands {
        /** The seed is that of a shuffled order, or empty. */
        List<String> words(String verb, String pattern, String seed);
    }

    public void line(String text) {
        out.accept(text.replace("\n", System.lineSeparator()) + System.lineSeparator());
    }

    /** For a person to paste. */
    String command(String verb, String pattern, String seed) {
        return commands.words(verb, pattern, seed).stream().map(Command::quoted).collect(joining(" "));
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
