package dev.boostbridge.engine.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * A small process that outlives this JVM. When its input ends, however the JVM went, it ends the processes that are
 * still registered and removes the scratch folder. It is given only process ids and that folder's name, as data.
 */
abstract sealed class Guard implements AutoCloseable permits ShellGuard, JavaGuard {
    private final Process guard;

    Guard(ProcessBuilder builder) throws IOException {
        guard = builder.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    static Guard start(Path scratch) throws IOException {
        return Host.WINDOWS ? new JavaGuard(scratch) : new ShellGuard(scratch);
    }

    /** The words that go before each command. */
    abstract List<String> prefix();

    /** @param isTool whether it has files to clean up, and so is never killed without notice */
    abstract void watch(Process process, boolean isTool);

    /** Makes Boost log its last checkpoint, where the system has a way. */
    abstract void askForLastWords(Process process);

    /** Ends the process if it still runs, and whatever it has left behind. */
    abstract void end(Process process, boolean isTool);

    final synchronized void send(String line) {
        try {
            guard.getOutputStream().write((line + "\n").getBytes(UTF_8));
            guard.getOutputStream().flush();
        } catch (IOException e) {
            // Someone ended the guard. Java itself still ends each process and its descendants.
        }
    }

    /**
     * Waits for all to end. A dead orphan that nobody collects still counts as alive, so one without a command is taken
     * to have ended.
     */
    static void awaitEnd(Process process, List<ProcessHandle> descendants, Duration limit) {
        waitWhile(
                () -> process.isAlive()
                        || descendants.stream()
                                .anyMatch(other -> other.isAlive()
                                        && other.info().command().isPresent()),
                limit);
    }

    static void waitWhile(BooleanSupplier condition, Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        while (System.nanoTime() - deadline < 0 && condition.getAsBoolean()) {
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
    }

    /** Gives it time to do what it was last told. */
    final void dismiss(Duration limit) {
        try {
            guard.getOutputStream().close();
            if (!guard.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                guard.destroyForcibly();
            }
        } catch (IOException e) {
            // It has ended already.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public abstract void close();
}
