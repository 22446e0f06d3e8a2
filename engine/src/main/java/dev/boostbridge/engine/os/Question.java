package dev.boostbridge.engine.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Optional;

/** Asks a program that answers at once and changes nothing, such as git or the loader. */
public final class Question {
    private Question() {}

    /** What it prints; nothing if it is missing or fails. */
    public static Optional<String> ask(Command command) {
        try {
            Process process = Invocation.of(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            String answer = new String(process.getInputStream().readAllBytes(), UTF_8);
            return process.waitFor() == 0 ? Optional.of(answer) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
