package dev.boostbridge.engine.journal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.text.Json;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/**
 * A file that a {@link RecordWriter} has written, perhaps on another machine, and what it says beside its cases' events.
 *
 * @param starts one for each session, like {@code ends}: a Maven build has one in each module
 */
public record RunRecord(
        Path file,
        State state,
        String host,
        List<Event.RunStarted> starts,
        List<Event.RunEnded> ends,
        List<Event.Aborted> aborts,
        List<Census> censuses,
        List<PlannedBinary> binaries) {
    private static final String OPENING = "{\"event\":\"";
    private static final String MARK = OPENING + RecordWriter.FIRST + "\",";
    private static final List<String> OUTLINE = List.of(
            RecordWriter.FIRST, Census.EVENT, RecordWriter.LAST, "RunStarted", "Planned", "Aborted", "RunEnded");

    /** Whether the file is as it was written. */
    public enum State {
        SEALED,
        CUT_OFF,
        DAMAGED
    }

    /** Throws unless it is a record, or the beginning of one. It keeps nothing of the cases but their names. */
    public static RunRecord read(Path file) {
        // A pipe could be read only once.
        if (!Files.isRegularFile(file)) {
            throw BridgeException.usage("Cannot read the record " + file + ", since it is no plain file.");
        }
        // Most lines are only summed up, so they are not decoded.
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(new FileInputStream(file.toFile()), ISO_8859_1), 1 << 16)) {
            requireMark(file);
            Outline outline = new Outline(file);
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                outline.take(line);
            }
            return outline.toRecord();
        } catch (IOException e) {
            throw BridgeException.usage("Cannot read the record " + e.getMessage() + ".");
        }
    }

    /** An empty file is the beginning of one too. */
    static boolean isMarked(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return MARK.startsWith(new String(in.readNBytes(MARK.length()), ISO_8859_1));
        }
    }

    private static void requireMark(Path file) throws IOException {
        if (!isMarked(file)) {
            throw BridgeException.usage(file + " is not the record of a run. Name only files that were written as such,"
                    + " and unpack any that are in an archive.");
        }
    }

    /** Gives all events that can be read, and returns whether none was lost. */
    public boolean tell(Consumer<Event> listener) {
        return new Journal(file).read(listener);
    }

    private static final class Outline {
        private final Path file;
        private final CRC32 checksum = new CRC32();
        private final EventCodec.Reader reader = new EventCodec.Reader();
        private final List<Event> events = new ArrayList<>();
        private final List<Census> censuses = new ArrayList<>();
        private State state = State.CUT_OFF;
        private String host = "";

        Outline(Path file) {
            this.file = file;
        }

        void take(String line) {
            byte[] bytes = line.getBytes(ISO_8859_1);
            int nameEnd = line.startsWith(OPENING) ? line.indexOf('"', OPENING.length()) : -1;
            if (state == State.SEALED && !line.isEmpty()) {
                state = State.DAMAGED;
            } else if (nameEnd > 0 && OUTLINE.contains(line.substring(OPENING.length(), nameEnd))) {
                try {
                    take(Json.read(bytes, 0));
                } catch (IOException | IllegalArgumentException e) {
                    // It is either cut off, or the checksum will differ.
                }
            }
            checksum.update(bytes);
        }

        private void take(JsonNode fields) {
            if (fields.path("version").asInt() > EventCodec.VERSION) {
                throw BridgeException.usage(file + " is the record of a later release. Read it with that one.");
            }
            switch (fields.path("event").asText()) {
                case RecordWriter.FIRST -> host = fields.path("host").asText();
                case Census.EVENT -> censuses.add(Census.read(fields));
                case RecordWriter.LAST ->
                    state = fields.path("checksum").asLong() == checksum.getValue() ? State.SEALED : State.DAMAGED;
                default -> reader.read(fields).ifPresent(events::add);
            }
        }

        RunRecord toRecord() {
            return new RunRecord(
                    file,
                    state,
                    host,
                    all(Event.RunStarted.class),
                    all(Event.RunEnded.class),
                    all(Event.Aborted.class),
                    censuses,
                    all(Event.Planned.class).stream().map(Event.Planned::binary).toList());
        }

        private <T> List<T> all(Class<T> kind) {
            return events.stream().filter(kind::isInstance).map(kind::cast).toList();
        }
    }
}
