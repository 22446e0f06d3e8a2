package dev.boostbridge.engine.junit;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Surefire 3.6 looks for Jupiter's {@code DisplayName} at every event. Without Jupiter, each look searches the whole
 * class path, which takes longer than a trivial case does.
 */
final class MissRememberingLoader extends ClassLoader {
    private final Map<String, ClassNotFoundException> misses = new ConcurrentHashMap<>();

    private MissRememberingLoader(@Nullable ClassLoader parent) {
        super(parent);
    }

    /** Runs the work with such a loader before the thread's own. */
    static void around(Runnable work) {
        Thread thread = Thread.currentThread();
        ClassLoader own = thread.getContextClassLoader();
        thread.setContextClassLoader(new MissRememberingLoader(own));
        try {
            work.run();
        } finally {
            thread.setContextClassLoader(own);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        ClassNotFoundException known = misses.get(name);
        if (known != null) {
            throw known;
        }
        try {
            return super.loadClass(name, resolve);
        } catch (ClassNotFoundException e) {
            misses.put(name, e);
            throw e;
        }
    }
}
