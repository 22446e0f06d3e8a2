package dev.boostbridge.engine.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.os.Shutdown;
import dev.boostbridge.engine.os.Stty;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads single keys from the terminal, and leaves it as it was. */
final class Keys implements AutoCloseable {
    private final Optional<String> before;
    private final Shutdown.Hold untilRestored;

    Keys(boolean isTerminal) {
        before = isTerminal ? Stty.run("-g") : Optional.empty();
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
        before.ifPresent(settings -> Stty.run("-icanon", "-echo", "min", "1"));
    }

    private void takeLines() {
        before.ifPresent(Stty::run);
    }

    @Override
    public void close() {
        takeLines();
        untilRestored.close();
    }
}
