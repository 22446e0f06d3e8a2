package dev.boostbridge.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A terminal on a tmux server of its own, which ends with its one command. */
final class Tmux implements AutoCloseable {
    private final Path directory;

    Tmux(Path directory) {
        this.directory = directory;
    }

    void start(String command) throws IOException {
        tmux("new-session", "-d", "-x", "200", "-y", "200", command + "; read -r line");
    }

    void type(String... keys) throws IOException {
        tmux(Stream.concat(Stream.of("send-keys"), Stream.of(keys)).toArray(String[]::new));
    }

    String screenWithColours() throws IOException {
        return tmux("capture-pane", "-p", "-J", "-e");
    }

    void expect(String text) throws Exception {
        await(Pattern.compile(text, Pattern.LITERAL));
    }

    void expectLine(String regex) throws Exception {
        await(Pattern.compile("(?m)^" + regex + " *$"));
    }

    private void await(Pattern text) throws Exception {
        try {
            Programs.await(
                    text.pattern(),
                    () -> text.matcher(tmux("capture-pane", "-p", "-J")).find());
        } catch (AssertionError e) {
            throw new AssertionError(tmux("capture-pane", "-p", "-J"), e);
        }
    }

    private String tmux(String... words) throws IOException {
        return Programs.succeed(
                directory,
                Stream.concat(Stream.of("tmux", "-S", directory.resolve("tmux").toString()), Stream.of(words))
                        .toArray(String[]::new));
    }

    /** A run writes files after its summary, and after a hang-up, so the folder is free only once it has ended. */
    @Override
    public void close() throws IOException {
        if (Files.exists(directory.resolve("tmux"))) {
            tmux("kill-session");
            Programs.awaitNoProcessIn(directory);
        }
    }
}
