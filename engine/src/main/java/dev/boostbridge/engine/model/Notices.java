package dev.boostbridge.engine.model;

import java.util.function.Supplier;

/** Where the bridge tells the user what is not a verdict. */
public interface Notices {
    Notices NONE = new Notices() {
        @Override
        public void info(String message) {}

        @Override
        public void warn(String message) {}
    };

    void info(String message);

    void warn(String message);

    /** A command or a decision, for {@code mvn -X}. The text is made only if it is shown. */
    default void debug(Supplier<String> message) {}

    /** Whether {@link #status} overwrites one line, as on a terminal. */
    default boolean hasStatusLine() {
        return false;
    }

    /** How far a run is. */
    default void status(String line) {
        info(line);
    }
}
