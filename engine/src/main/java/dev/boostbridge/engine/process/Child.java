package dev.boostbridge.engine.process;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Host;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** A process that the bridge started. Closing it ends it, with all its descendants. */
public final class Child implements AutoCloseable {
    private final Process process;
    private final Guard guard;
    private final Consumer<Child> onClose;
    private final AtomicBoolean closed = new AtomicBoolean();

    Child(Process process, Guard guard, Consumer<Child> onClose) {
        this.process = process;
        this.guard = guard;
        this.onClose = onClose;
        guard.watch(process);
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
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
        guard.release(process);
        onClose.accept(this);
    }
}
