package dev.boostbridge.engine.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.text.Json;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The events of one run in one project: a file with a line for each, named for the run. Several processes may append to
 * it at once, as Surefire's forks do.
 */
public record Journal(Path file) {

    private static final String ENDING = ".jsonl";
    private static final Pattern NAME = Pattern.compile("\\d{13}-(\\d{1,18})\\.jsonl");

    public static String nameOfRun(long startMillis) {
        return startMillis + "-" + ProcessHandle.current().pid();
    }

    public static Path folderIn(Path workDirectory) {
        return workDirectory.resolve("journals");
    }

    public static Journal of(Path workDirectory, String run) {
        return new Journal(folderIn(workDirectory).resolve(run + ENDING));
    }

    /** By their names, which is not their order if the clock has gone back. */
    public static List<Journal> allIn(Path workDirectory) {
        Path folder = folderIn(workDirectory);
        List<Journal> journals = new ArrayList<>();
        for (String name :
                new TreeSet<>(List.of(requireNonNullElse(folder.toFile().list(), new String[0])))) {
            if (NAME.matcher(name).matches()) {
                journals.add(new Journal(folder.resolve(name)));
            }
        }
        return journals;
    }

    /** In the order in which their runs began, each with its span. */
    public static Map<Journal, Span> inOrder(List<Journal> journals) {
        Map<Journal, Span> spans = new HashMap<>();
        journals.forEach(journal -> spans.put(journal, Span.of(journal)));
        Map<Journal, Span> ordered = new LinkedHashMap<>();
        spans.entrySet().stream()
                .sorted(Comparator.comparingLong((Map.Entry<Journal, Span> entry) ->
                                entry.getValue().start())
                        .thenComparing(entry -> entry.getKey().file()))
                .forEach(entry -> ordered.put(entry.getKey(), entry.getValue()));
        return ordered;
    }

    public String run() {
        return file.toFile().getName().replace(ENDING, "");
    }

    /** Whether the process that began it still lives. */
    public boolean hasLivingOwner() {
        return ProcessHandle.of(Long.parseLong(run().substring(run().indexOf('-') + 1)))
                .isPresent();
    }

    /**
     * Gives all events that can be read, and goes on past a line that cannot. Returns whether nothing was lost. A cut last
     * line is no loss, since its event was never shown.
     */
    public boolean read(Consumer<Event> listener) {
        return read(0, listener);
    }

    /** Reads only what was added since the file had this length. The plans of those events have to be among them. */
    public boolean read(long start, Consumer<Event> listener) {
        EventCodec.Reader reader = new EventCodec.Reader();
        Version1 old = new Version1();
        boolean isWhole = true;
        boolean wasCut = false;
        try (InputStream in = new FileInputStream(file.toFile());
                BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8))) {
            in.skipNBytes(start);
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                isWhole &= !wasCut;
                Optional<ObjectNode> fields = objectIn(line);
                if (fields.isEmpty()) {
                    wasCut = line.startsWith("{");
                    isWhole &= wasCut || line.isEmpty();
                } else if (fields.get().path("version").asInt() > EventCodec.VERSION) {
                    return false;
                } else {
                    old.upgrade(fields.get());
                    isWhole &= tell(reader, fields.get(), listener);
                }
            }
            return isWhole;
        } catch (IOException e) {
            return false;
        }
    }

    private static Optional<ObjectNode> objectIn(String line) {
        try {
            return Json.read(line) instanceof ObjectNode fields ? Optional.of(fields) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static boolean tell(EventCodec.Reader reader, JsonNode fields, Consumer<Event> listener) {
        Optional<Event> event;
        try {
            event = reader.read(fields);
        } catch (IllegalArgumentException | BridgeException e) {
            return false;
        }
        event.ifPresent(listener);
        return true;
    }
}
