package dev.boostbridge.engine.journal;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Folders;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Appends each event as it happens. A journal that cannot be written costs one warning, and never the run. */
public final class JournalWriter implements Consumer<Event>, AutoCloseable {
    private final Journal journal;
    private final Notices notices;
    private @Nullable OutputStream out;
    private EventCodec.@Nullable Writer writer;
    private boolean isClosed;

    public JournalWriter(Journal journal, Notices notices) {
        this.journal = journal;
        this.notices = notices;
    }

    @Override
    public synchronized void accept(Event event) {
        try {
            if (!isClosed) {
                if (out == null || writer == null) {
                    Files.createDirectories(requireNonNull(journal.file().getParent()));
                    out = new FileOutputStream(journal.file().toFile(), true);
                    writer = new EventCodec.Writer(UnaryOperator.identity());
                    // Another process may have left half a line.
                    out.write(journal.file().toFile().length() == 0 ? new byte[0] : new byte[] {'\n'});
                }
                out.write(writer.lineOf(event));
            }
        } catch (IOException e) {
            warn(e);
            close();
        }
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        try {
            if (out != null) {
                out.close();
            }
        } catch (IOException e) {
            warn(e);
        }
    }

    public void discard() {
        close();
        Folders.delete(journal.file());
    }

    private void warn(IOException e) {
        notices.warn("Cannot write the record of this run, so later runs will not know of it: " + e.getMessage());
    }
}
