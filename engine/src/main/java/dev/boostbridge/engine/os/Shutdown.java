package dev.boostbridge.engine.os;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Keeps the JVM alive after Ctrl-C or a request to end, until the runs in it have cleaned up and reported. */
public final class Shutdown {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Map<String, Integer> NUMBERS = Map.of("HUP", 1, "INT", 2, "TERM", 15);

    private static final String NO_SIGNAL = "exit";

    private static volatile String signal = "";

    private Shutdown() {}

    /** Ends the wait. */
    public interface Hold extends AutoCloseable {
        @Override
        void close();
    }

    /**
     * Keeps the JVM alive until the hold is closed. If that takes too long, it runs the action and lets the JVM end.
     */
    public static Hold hold(Runnable atLast) {
        CountDownLatch closed = new CountDownLatch(1);
        Thread hook = new Thread(() -> await(closed, atLast), "boost-test-shutdown");
        changeHooks(() -> Runtime.getRuntime().addShutdownHook(hook));
        return () -> {
            closed.countDown();
            changeHooks(() -> Runtime.getRuntime().removeShutdownHook(hook));
        };
    }

    /** Runs the work within a hold. */
    public static <T> T delayedFor(Supplier<T> work) {
        Hold hold = hold(() -> {});
        try (hold) {
            return work.get();
        }
    }

    /** Does the work if the JVM goes down before the hold is closed. */
    public static Hold atExit(Runnable work) {
        Thread hook = new Thread(
                () -> {
                    noteSignal();
                    work.run();
                },
                "boost-test-shutdown");
        changeHooks(() -> Runtime.getRuntime().addShutdownHook(hook));
        return () -> changeHooks(() -> Runtime.getRuntime().removeShutdownHook(hook));
    }

    public static boolean hasBegun() {
        return !signal.isEmpty();
    }

    /** The signal that ends the JVM, without {@code SIG}; otherwise the one that asks a process to end. */
    static String signal() {
        return NUMBERS.containsKey(signal) ? signal : "TERM";
    }

    /** Zero unless a signal ends the JVM. */
    public static int signalNumber() {
        return NUMBERS.getOrDefault(signal, 0);
    }

    private static void changeHooks(Runnable change) {
        try {
            change.run();
        } catch (IllegalStateException e) {
            noteSignal();
        }
    }

    /** Java has no public way to learn the signal, but names the thread that handles it. */
    private static void noteSignal() {
        signal = Thread.getAllStackTraces().keySet().stream()
                .map(thread -> thread.getName().replaceFirst("^SIG(\\w+) handler$", "$1"))
                .filter(NUMBERS::containsKey)
                .findFirst()
                .orElse(NO_SIGNAL);
    }

    private static void await(CountDownLatch closed, Runnable atLast) {
        noteSignal();
        try {
            if (!closed.await(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                atLast.run();
            }
        } catch (InterruptedException e) {
            atLast.run();
        }
    }
}
