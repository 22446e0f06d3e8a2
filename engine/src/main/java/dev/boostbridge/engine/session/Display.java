package dev.boostbridge.engine.session;

import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.console.JsonView;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import java.nio.file.Path;
import java.util.Optional;

/** Where a goal shows what it does: the command's terminal, or Maven's console and log. */
public interface Display extends Notices {
    Console console();

    /** Where a relative path to the page starts from. */
    Path here();

    /** It takes the place of the console. */
    default Optional<JsonView> json() {
        return Optional.empty();
    }

    /** A folder for Surefire's XML. */
    default Optional<Path> reports() {
        return Optional.empty();
    }

    /** Whether the user has more projects than these, and so has to be told which one is meant. */
    default boolean hasFurtherProjects() {
        return false;
    }

    /** Whether nothing reads the output any more. */
    default boolean isClosed() {
        return false;
    }

    /** Maven shows nothing here, since its goal fails with the same message. */
    default void error(String message) {}

    /** Leaves the cursor at the text's end. */
    default void prompt(String text) {
        info(text);
    }

    /** Shows what has ended a goal outside a run, and returns the exit code. */
    default int abort(BridgeException e) {
        json().ifPresent(view -> view.accept(Event.Aborted.by(e)));
        error(e.getMessage());
        return e.isUsage() ? Totals.WRONG_USAGE : Totals.NOT_BUILT;
    }
}
