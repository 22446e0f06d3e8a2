package dev.boostbridge.engine.journal;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.text.JsonWriter;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Writes a run into the file that the user has named for it. That is a journal with three further kinds of lines: a
 * first one that marks it, a {@link Census} of each project, and a last one with the checksum of all others.
 */
public final class RecordWriter implements Consumer<Event>, AutoCloseable {
    static final String FIRST = "Record";
    static final String LAST = "Seal";

    private final Path file;
    private final Notices notices;
    private final EventCodec.Writer events;
    private final JsonWriter json = new JsonWriter();
    private final CRC32 checksum = new CRC32();
    private final Totals totals = new Totals();
    private @Nullable OutputStream out;

    /**
     * Empties the file at once, so that an earlier run cannot pass for this one.
     *
     * @param portablePaths spells a source file so that another machine can find it
     * @param isLive whether each event has to reach the file before the next
     */
    public RecordWriter(Path file, UnaryOperator<String> portablePaths, boolean isLive, Notices notices) {
        this.file = file;
        this.notices = notices;
        this.events = new EventCodec.Writer(portablePaths);
        try {
            if (Files.isRegularFile(file) && !RunRecord.isMarked(file)) {
                throw BridgeException.usage("The record would replace " + file
                        + ", which is no record. Name another file, or delete that one.");
            }
            boolean unused = requireNonNull(file.toFile().getAbsoluteFile().getParentFile())
                    .mkdirs();
            OutputStream stream = new FileOutputStream(file.toFile());
            out = isLive ? stream : new BufferedOutputStream(stream, 1 << 16);
        } catch (IOException e) {
            if (Files.exists(file)) {
                throw BridgeException.usage("Cannot replace " + e.getMessage() + ". Name another file for the record.");
            }
            giveUp(e);
        }
        writeOwn(FIRST, () -> {
            json.number("version", EventCodec.VERSION);
            json.text("host", Host.machineName());
        });
    }

    /** What only this machine can use is left out, and so is output that the verdict repeats. */
    @Override
    public synchronized void accept(Event event) {
        if (!(event instanceof Event.InputsChecked || event instanceof Event.CasePrinted)) {
            write(events.lineOf(event));
            totals.accept(event);
        }
    }

    /** So far. */
    public synchronized boolean isGreen() {
        return !totals.failed();
    }

    public synchronized void write(Census census) {
        writeOwn(Census.EVENT, () -> census.write(json));
    }

    @Override
    public synchronized void close() {
        writeOwn(LAST, () -> json.number("checksum", checksum.getValue()));
        try {
            if (out != null) {
                out.close();
            }
        } catch (IOException e) {
            giveUp(e);
        }
        out = null;
    }

    private void writeOwn(String name, Runnable fields) {
        write(json.line(() -> {
            json.text("event", name);
            json.flag(EventCodec.SKIPPABLE, true);
            fields.run();
        }));
    }

    private void write(byte[] line) {
        try {
            if (out != null) {
                out.write(line);
                // Without the line's end, which git or a transfer may change.
                checksum.update(line, 0, line.length - 1);
            }
        } catch (IOException e) {
            giveUp(e);
        }
    }

    private void giveUp(IOException e) {
        out = null;
        notices.warn("Cannot write the record " + file + ", so a merge will miss it: " + e.getMessage());
    }
}
