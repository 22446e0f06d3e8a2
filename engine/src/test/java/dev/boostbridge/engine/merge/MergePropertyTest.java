package dev.boostbridge.engine.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.Checksum;
import dev.boostbridge.engine.model.TestModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever becomes of the parts on their way, the merge is green only if the undivided run is. */
class MergePropertyTest {
    private static final Path FOLDER = Path.of("target/merge-property");

    @Property(seed = "29", tries = 600)
    void noLossRepetitionOrCutMakesAMergeGreen(@ForAll long seed) throws IOException {
        Random random = new Random(Checksum.mix(seed, 29));
        TestModule[] modules = {module("t", random), module("u", random)};
        Merged undivided = new Merged(List.of(new FakeMachine().record(FOLDER.resolve("whole"), 1, 1, modules)));
        int count = 1 + random.nextInt(4);
        List<Path> parts = new ArrayList<>();
        for (int index = 1; index <= count; index++) {
            parts.add(new FakeMachine().record(FOLDER.resolve("part" + index), index, count, modules));
        }
        Collections.shuffle(parts, random);
        Merged intact = new Merged(parts);
        assertThat(intact.gaps()).isEmpty();
        assertThat(intact.verdicts()).isEqualTo(undivided.verdicts());
        assertThat(intact.totals.exitCode()).isEqualTo(undivided.totals.exitCode());

        List<String> before = contentsOf(parts);
        for (int harms = 1 + random.nextInt(2); harms > 0; harms--) {
            harm(parts, random, FOLDER.resolve("copy" + harms));
        }
        if (!contentsOf(parts).equals(before)) {
            Merged harmed = new Merged(parts);
            assertThat(harmed.totals.exitCode()).isEqualTo(Totals.FAILED);
            assertThat(harmed.gaps()).isNotEmpty();
        }
    }

    private static TestModule module(String id, Random random) {
        return Trees.module(
                id,
                IntStream.rangeClosed(0, random.nextInt(8))
                        .mapToObj(i -> List.of("", "A/", "A/B/").get(random.nextInt(3))
                                + (random.nextInt(12) > 0
                                        ? "passes"
                                        : List.of("fails", "late", "leaks").get(random.nextInt(3)))
                                + i)
                        .toArray(String[]::new));
    }

    private static List<String> contentsOf(List<Path> parts) throws IOException {
        List<String> contents = new ArrayList<>();
        for (Path part : parts) {
            contents.add(Files.readString(part).strip());
        }
        return contents.stream().sorted().toList();
    }

    private static void harm(List<Path> parts, Random random, Path spare) throws IOException {
        Path victim = parts.get(random.nextInt(parts.size()));
        String text = Files.readString(victim);
        List<String> lines = new ArrayList<>(text.lines().toList());
        // Without its first line it is no record, which is an error of its own.
        int line = 1 + random.nextInt(Math.max(1, lines.size() - 1));
        switch (random.nextInt(lines.size() < 2 ? 4 : 8)) {
            case 0 -> parts.removeIf(part -> part.equals(victim) && parts.size() > 1);
            case 1 -> parts.add(Files.writeString(spare, text));
            case 2 -> Files.writeString(parts.get(0), text);
            case 3 -> Files.writeString(victim, text.substring(0, random.nextInt(text.length() + 1)));
            case 4 -> Files.write(victim, lines.subList(0, line));
            case 5 -> {
                lines.remove(line);
                Files.write(victim, lines);
            }
            case 6 -> {
                lines.add(line, lines.get(line));
                Files.write(victim, lines);
            }
            default -> Files.writeString(victim, text.replace("\"faults\"", "\"faulty\""));
        }
    }
}
