package dev.boostbridge.engine.debug;

import java.io.IOException;
import java.lang.reflect.Method;

/** Lends the user's terminal to a debugger. */
final class Terminal {
    private Terminal() {}

    /** Returns the process's exit code. */
    static int handOver(ProcessBuilder debugger) throws IOException {
        Process process = debugger.inheritIO().start();
        Thread onShutdown = new Thread(process::destroy, "boost-test-clean-up");
        Runtime.getRuntime().addShutdownHook(onShutdown);
        Runnable restore = ignoreCtrlC();
        int code = process.onExit().join().exitValue();
        restore.run();
        Runtime.getRuntime().removeShutdownHook(onShutdown);
        return code;
    }

    /** Ctrl-C at the debugger's prompt reaches Maven too, and would end it. The JDK has no public way to prevent that. */
    private static Runnable ignoreCtrlC() {
        try {
            Class<?> signal = ClassLoader.getSystemClassLoader().loadClass("sun.misc.Signal");
            Class<?> handler = ClassLoader.getSystemClassLoader().loadClass("sun.misc.SignalHandler");
            Method handle = signal.getMethod("handle", signal, handler);
            Object interrupt = signal.getConstructor(String.class).newInstance("INT");
            Object previous =
                    handle.invoke(null, interrupt, handler.getField("SIG_IGN").get(null));
            return () -> {
                try {
                    handle.invoke(null, interrupt, previous);
                } catch (ReflectiveOperationException e) {
                    throw new LinkageError("Cannot restore Ctrl-C", e);
                }
            };
        } catch (ReflectiveOperationException e) {
            return () -> {};
        }
    }
}
