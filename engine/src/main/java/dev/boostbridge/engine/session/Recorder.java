package dev.boostbridge.engine.session;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.impact.NotedInputs;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.JournalWriter;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.store.Store;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** Writes one project's part of a run into its journal, with what later runs need to tell what has changed. */
final class Recorder implements Consumer<Event> {
    private final Path workDirectory;
    private final Journal journal;
    private final Optional<JournalWriter> writer;
    private Optional<NotedInputs> inputs = Optional.empty();

    Recorder(Project project, String run, Notices notices) {
        workDirectory = project.workDirectory();
        journal = Journal.of(workDirectory, run);
        writer = project.keepsRecords() ? Optional.of(new JournalWriter(journal, notices)) : Optional.empty();
        if (writer.isPresent()) {
            Folders.createIgnored(project.buildDirectory());
            Folders.createIgnored(workDirectory);
        }
    }

    Journal journal() {
        return journal;
    }

    void noteInputs(ProjectSelection selected) {
        if (writer.isPresent()) {
            checkInputs();
            inputs = selected.noteInputs();
        }
    }

    @Override
    public void accept(Event event) {
        if (writer.isPresent()) {
            writer.get().accept(event);
        }
    }

    void end(Event.RunEnded ended) {
        checkInputs();
        accept(ended);
        writer.ifPresent(JournalWriter::close);
        new Store(workDirectory).keepSmall();
    }

    private void checkInputs() {
        inputs.map(NotedInputs::check).ifPresent(this);
    }

    void discard() {
        writer.ifPresent(JournalWriter::discard);
    }
}
