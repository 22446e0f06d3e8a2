package dev.boostbridge.engine.model;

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
}
