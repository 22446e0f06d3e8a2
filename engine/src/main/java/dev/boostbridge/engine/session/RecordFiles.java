package dev.boostbridge.engine.session;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.journal.RecordWriter;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.report.Repository;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The records that are being written. Sessions that name the same file share it, as the modules of a Maven build do. */
public final class RecordFiles implements AutoCloseable {
    private final Map<Path, RecordWriter> writers = new HashMap<>();

    /** Nothing unless the project's settings name a file. */
    synchronized Optional<RecordWriter> writerFor(Project project, Notices notices) {
        Optional<Path> file = project.fileOf(Setting.RECORD);
        if (file.isPresent()
                && project.settings().shard().isPresent()
                && file.map(Folders::real)
                        .equals(project.fileOf(Setting.DURATIONS).map(Folders::real))) {
            Wording wording = project.settings().wording();
            throw BridgeException.usage(wording.name(Setting.RECORD) + " would replace " + file.get() + ", which "
                    + wording.name(Setting.DURATIONS) + " names. Give each part a record of its own.");
        }
        return file.map(path -> writers.computeIfAbsent(
                path, key -> new RecordWriter(path, new Repository(project.baseDirectory())::pathOf, true, notices)));
    }

    /** Keeps the record of a build that has failed from passing. */
    public synchronized void abortIfGreen(BridgeException cause) {
        writers.values().stream()
                .filter(RecordWriter::isGreen)
                .forEach(writer -> writer.accept(Event.Aborted.by(cause)));
    }

    public synchronized void abort(BridgeException cause) {
        writers.values().forEach(writer -> writer.accept(Event.Aborted.by(cause)));
    }

    /** For a build that has failed before any session began, so that the record of an earlier one does not stay. */
    public synchronized void beginUnlessBegun(Path file, Notices notices) {
        if (writers.isEmpty()) {
            writers.put(file, new RecordWriter(file, path -> path, true, notices));
        }
    }

    /** Until then, each reads as cut off. */
    @Override
    public synchronized void close() {
        writers.values().forEach(RecordWriter::close);
        writers.clear();
    }
}
