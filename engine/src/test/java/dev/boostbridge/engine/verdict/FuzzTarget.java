package dev.boostbridge.engine.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.boost.ListingParser;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.source.Cursor;
import dev.boostbridge.engine.source.Sources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Jazzer's way in, for scripts/fuzz. The property "parser" says which part of a real run the input replaces. */
public final class FuzzTarget {
    private static final String PARSER = System.getProperty("parser", "");
    private static final Recording RUN = Recording.of("orchard", "");

    private FuzzTarget() {}

    /** Seeds the corpus with the real thing. */
    public static void fuzzerInitialize() throws IOException {
        Map<String, byte[]> seeds = Map.of(
                "listing",
                RUN.listing(),
                "log",
                RUN.log(),
                "output",
                RUN.output(),
                "report",
                RUN.report(),
                "source",
                Files.readAllBytes(Path.of("src/test/cpp/layout.cpp")));
        Files.write(Path.of("target/fuzz", PARSER, "seed"), seeds.get(PARSER));
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        switch (PARSER) {
            case "log" -> RUN.passes(input, RUN.output(), new byte[0]);
            case "output" -> assertThat(RUN.passes()).containsAll(RUN.passes(RUN.log(), input, RUN.report()));
            case "report" -> assertThat(RUN.passes()).containsAll(RUN.passes(RUN.log(), RUN.output(), input));
            case "source" ->
                pointAtSomeLines(Files.write(Path.of("target/fuzz/input.cpp").toAbsolutePath(), input));
            default -> list(input);
        }
    }

    private static void pointAtSomeLines(Path source) {
        Cursor cursor = new Cursor(
                new Sources(),
                RUN.tree(),
                source,
                RUN.tree().cases(),
                unit -> unit.location().line());
        for (int line = 1; line < 100; line += 7) {
            assertThat(RUN.tree().units()).containsAll(cursor.at(line));
        }
    }

    private static void list(byte[] input) throws IOException {
        try {
            assertThat(ListingParser.parse(new ByteArrayInputStream(input), UnaryOperator.identity())
                            .units())
                    .isNotEmpty();
        } catch (BridgeException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }
}
