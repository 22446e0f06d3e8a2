package dev.boostbridge.cli;

import dev.boostbridge.engine.console.JsonView;
import dev.boostbridge.engine.model.BridgeException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(List.of(args)));
    }

    private static int run(List<String> words) {
        Path here = Path.of("").toAbsolutePath();
        if (!words.isEmpty() && words.get(0).equals(Completion.REQUEST)) {
            Completion.candidates(words.subList(1, words.size()), here)
                    .forEach(new Terminal(false, false).console()::line);
            return Verbs.PASSED;
        }
        boolean printsJson = words.contains(Arguments.JSON);
        Terminal terminal = new Terminal(printsJson, words.contains(Arguments.VERBOSE));
        Optional<JsonView> json = printsJson
                ? Optional.of(new JsonView(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16)))
                : Optional.empty();
        try {
            return new Verbs(Arguments.parse(words), here, terminal, json).perform();
        } catch (BridgeException e) {
            return Verbs.stop(e, List.of(here), terminal, json);
        }
    }
}
