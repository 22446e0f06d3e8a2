package dev.boostbridge.engine.junit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;

/**
 * Answers Surefire's reruns. The engine has made all attempts by then, so nothing runs again: each rerun is told the
 * next attempt, and whatever has no further one fails as before.
 */
final class Reruns {
    private static final Map<UniqueId, Deque<Told>> UNTOLD = new ConcurrentHashMap<>();

    /** How an attempt ended, and what it printed. */
    record Told(TestExecutionResult result, String output) {}

    private Reruns() {}

    /** Keeps all attempts but the first, which it returns. */
    static Told keep(TestDescriptor test, List<Told> attempts) {
        UNTOLD.put(test.getUniqueId(), new ArrayDeque<>(attempts));
        return next(test.getUniqueId()).orElseThrow();
    }

    static Optional<Told> next(UniqueId test) {
        return Optional.ofNullable(UNTOLD.get(test))
                .map(attempts -> attempts.size() > 1 ? attempts.remove() : attempts.element());
    }
}
