package dev.boostbridge.engine.os;

import dev.boostbridge.engine.model.BridgeException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** A process that the bridge started. Closing it ends it, with all its descendants. */
public final class Child implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final Process process;
    private final boolean needsNotice;
    private final Guard guard;
    private final Consumer<Child> onClose;
    private final AtomicBoolean closed = new AtomicBoolean();

    Child(Process process, Guard guard, boolean needsNotice, Consumer<Child> onClose) {
        this.needsNotice = needsNotice;
        this.process = process;
        this.guard = guard;
        this.onClose = onClose;
        guard.watch(process, needsNotice);
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Returns whether it has ended. */
    public boolean waitFor(Duration limit) {
        try {
            return process.waitFor(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BridgeException("The run was interrupted.");
        }
    }

    public int exitCode() {
        waitFor(Duration.ofDays(365));
        return process.exitValue();
    }

    /** Ends it if it still runs, and whatever it has left behind. Returns its exit code. */
    public int end() {
        close();
        return exitCode();
    }

    /** Lets Boost log its last checkpoint, through a signal that it takes as fatal, and then ends the process. */
    public void stopAfterLastWords() {
        List<ProcessHandle> descendants = process.descendants().toList();
        guard.signal(process, "ILL");
        waitFor(Duration.ofMillis(Host.WINDOWS ? 0 : 500));
        descendants.forEach(ProcessHandle::destroyForcibly);
        close();
    }

    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            if (needsNotice && !Host.WINDOWS) {
                giveNotice(descendants);
            }
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
        guard.release(process);
        onClose.accept(this);
    }

    /** As a terminal would. Make then removes the file that it was writing, and may outlive the CMake that started it. */
    private void giveNotice(List<ProcessHandle> descendants) {
        guard.signalAll(process, descendants, Shutdown.signal());
        long deadline = System.nanoTime() + GRACE.toNanos();
        // An orphan that nobody collects stays alive, but has no command.
        while (System.nanoTime() - deadline < 0
                && (isAlive()
                        || descendants.stream()
                                .anyMatch(other -> other.info().command().isPresent()))) {
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
    }
}
