package dev.boostbridge.engine.os;

import dev.boostbridge.engine.model.BridgeException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs the same work on several threads. */
public final class Workers {
    private Workers() {}

    /** Returns when all have ended. The first to fail interrupts the others, and its exception is thrown. */
    public static void run(int count, Runnable work) {
        if (count <= 1) {
            work.run();
            return;
        }
        ExecutorService threads = Executors.newFixedThreadPool(count, task -> new Thread(task, "boost-test-job"));
        try {
            var jobs = new ExecutorCompletionService<Boolean>(threads);
            for (int i = 0; i < count; i++) {
                Future<Boolean> unused = jobs.submit(work, true);
            }
            for (int i = 0; i < count; i++) {
                jobs.take().get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BridgeException("The run was interrupted.");
        } finally {
            threads.shutdownNow();
        }
    }
}
