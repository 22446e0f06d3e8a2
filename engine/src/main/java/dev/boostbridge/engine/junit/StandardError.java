package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.model.Notices;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.function.Supplier;

/** Speaks to the user past the launcher. Surefire takes {@code System.out} and {@code System.err} for the running test's output. */
record StandardError(boolean isDebugging) implements Notices {
    static final StandardError QUIET = new StandardError(false);
    static final PrintStream STREAM =
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, Charset.defaultCharset());

    @Override
    public void info(String message) {
        STREAM.println("[boost-test] " + message);
    }

    @Override
    public void warn(String message) {
        info(message);
    }

    @Override
    public void debug(Supplier<String> message) {
        if (isDebugging) {
            info(message.get());
        }
    }
}
