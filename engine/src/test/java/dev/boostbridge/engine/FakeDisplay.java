package dev.boostbridge.engine;

import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.session.Display;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps all that a goal shows. */
public class FakeDisplay implements Display {
    public final StringBuilder printed = new StringBuilder();
    public final List<String> notices = new CopyOnWriteArrayList<>();
    public final List<String> errors = new CopyOnWriteArrayList<>();

    private final Path here;

    public FakeDisplay(Path here) {
        this.here = here;
    }

    @Override
    public Console console() {
        return new Console(printed::append, false, List.of(Console.COMMAND));
    }

    @Override
    public Path here() {
        return here;
    }

    @Override
    public void info(String message) {
        notices.add(message);
    }

    @Override
    public void warn(String message) {
        notices.add(message);
    }

    @Override
    public void error(String message) {
        errors.add(message);
    }
}
