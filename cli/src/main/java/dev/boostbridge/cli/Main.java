package dev.boostbridge.cli;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.Starter;
import dev.boostbridge.engine.session.Goals;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {

        Starter.stopWithIt();
        System.exit(run(Starter.words(List.of(args)), Path.of("").toAbsolutePath()));
    }

    static String version() {
        return requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unreleased");
    }

    static int run(List<String> words, Path here) {
        return run(words, here, Terminal.Streams.ofThisProcess());
    }

    static int run(List<String> words, Path here, Terminal.Streams streams) {
        if (!words.isEmpty() && words.get(0).equals(Completion.REQUEST)) {
            Completion.candidates(words.subList(1, words.size()), here)
                    .forEach(new Terminal(Arguments.parse(List.of()), here, streams).console()::line);
            return Totals.PASSED;
        }
        // Until the words are understood, only this one says how to complain of them.
        Terminal terminal = new Terminal(
                Arguments.parse(Arguments.ownOf(words).stream()
                        .filter(Arguments.JSON::equals)
                        .toList()),
                here,
                streams);
        try {
            Arguments arguments = Arguments.parse(words);
            terminal = new Terminal(arguments, here, streams);
            return new Verbs(arguments, terminal).perform();
        } catch (BridgeException e) {
            MeantRun.settingsIn(words).ifPresent(given -> Goals.withdrawEarlierOutputs(here, given, e));
            return terminal.abort(e);
        } catch (InvalidPathException e) {
            return terminal.abort(BridgeException.usage("\"" + e.getInput() + "\" cannot be a path here: "
                    + e.getReason() + ". For letters beyond ASCII, install the locale C.UTF-8."));
        } finally {
            terminal.status("");
        }
    }
}
