package dev.boostbridge.engine.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Folders;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongFunction;

/** How long the cases of a binary took when they last ran. A file that is damaged or of another version is ignored. */
public final class Durations {
    private static final String HEADER = "boost-test durations 1";

    private final Path file;
    private final Map<Unit, Long> micros = new ConcurrentHashMap<>();

    Durations(Path workDirectory, TestModule module) {
        file = workDirectory.resolve("durations").resolve(module.id() + ".txt");
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            for (String line = HEADER.equals(lines.readLine()) ? lines.readLine() : null;
                    line != null;
                    line = lines.readLine()) {
                int space = line.indexOf(' ');
                long time = Long.parseLong(line.substring(0, space));
                module.tree()
                        .find(line.substring(space + 1))
                        .ifPresent(unit -> micros.put(unit, Math.max(1, Math.min(time, 1L << 40))));
            }
        } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
            micros.clear();
        }
    }

    /** Whether so many of the cases have a history that their sum can be trusted. */
    boolean knows(List<Unit> cases) {
        return 10L * cases.stream().filter(micros::containsKey).count() >= 9L * cases.size();
    }

    /** A case that has no history counts as an average one. */
    ToLongFunction<Unit> estimates() {
        long average = (long)
                micros.values().stream().mapToLong(Long::longValue).average().orElse(100_000);
        return unit -> micros.getOrDefault(unit, average);
    }

    void record(CaseResult result) {
        if (!result.time().isZero()) {
            micros.put(result.unit(), result.time().toNanos() / 1000);
        }
    }

    void save() {
        StringBuilder text = new StringBuilder(HEADER).append('\n');
        micros.forEach((unit, time) ->
                text.append(time).append(' ').append(unit.path()).append('\n'));
        Folders.replace(file, text.toString().getBytes(UTF_8));
    }
}
