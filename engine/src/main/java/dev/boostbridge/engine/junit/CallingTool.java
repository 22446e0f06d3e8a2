package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.model.Notices;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Who has called the engine, and how to speak to the user past it. */
final class CallingTool {
    /** Surefire takes System.out and System.err for the running test's output, so this writes past them. */
    static final Notices CONSOLE = new Notices() {
        private final PrintStream err =
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, Charset.defaultCharset());

        @Override
        public void info(String message) {
            err.println("[boost-test] " + message);
        }

        @Override
        public void warn(String message) {
            info(message);
        }
    };

    private static final Pattern PLUMBING = Pattern.compile(
            "(org\\.junit\\.platform|java|jdk|sun)\\..*|dev\\.boostbridge\\.engine\\.junit\\.(CallingTool|BoostTestEngine)");

    private CallingTool() {}

    /** Its system properties would not do: they are unset while it scans, and still set for a launcher that a test starts. */
    static boolean isSurefire() {
        return Stream.of(Thread.currentThread().getStackTrace())
                .map(StackTraceElement::getClassName)
                .filter(name -> !PLUMBING.matcher(name).matches())
                .findFirst()
                .filter(name -> name.startsWith("org.apache.maven.surefire."))
                .isPresent();
    }
}
