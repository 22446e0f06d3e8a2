package dev.boostbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.Shutdown;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Reads single keys from the terminal, and leaves it as it was. */
final class Keys implements AutoCloseable {
    private final Optional<String> before;
    private final Shutdown.Hold untilRestored;

    Keys(boolean isTerminal) {
        before = isTerminal && !Host.WINDOWS ? stty("-g") : Optional.empty();
        untilRestored = Shutdown.atExit(this::takeLines);
        takeKeys();
    }

    boolean areRead() {
        return before.isPresent();
    }

    /** Does not wait. */
    OptionalInt poll() {
        try {
            return areRead() && System.in.available() > 0 ? OptionalInt.of(System.in.read()) : OptionalInt.empty();
        } catch (IOException e) {
            return OptionalInt.empty();
        }
    }

    String readLine() {
        takeLines();
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            for (int next = System.in.read(); next >= 0 && next != '\n'; next = System.in.read()) {
                line.write(next);
            }
        } catch (IOException e) {
            // What was typed so far counts.
        }
        takeKeys();
        return line.toString(UTF_8).strip();
    }

    private void takeKeys() {
        before.ifPresent(settings -> stty("-icanon", "-echo", "min", "1"));
    }

    private void takeLines() {
        before.ifPresent(Keys::stty);
    }

    private static Optional<String> stty(String... words) {
        try {
            Process stty = new ProcessBuilder(
                            Stream.concat(Stream.of("stty"), Stream.of(words)).toList())
                    .redirectInput(ProcessBuilder.Redirect.INHERIT)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String answer = new String(stty.getInputStream().readAllBytes(), UTF_8).strip();
            return stty.onExit().join().exitValue() == 0 ? Optional.of(answer) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        takeLines();
        untilRestored.close();
    }
}
