package dev.boostbridge.engine.workspace;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.impact.NotedInputs;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.JournalWriter;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Shutdown;
import dev.boostbridge.engine.store.Store;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Writes one module's part of a run into its journal, with what later runs need to tell what has changed. */
public final class RunRecord implements Consumer<Event> {
    private final Path workDirectory;
    private final Optional<JournalWriter> journal;
    private Optional<NotedInputs> inputs = Optional.empty();

    private RunRecord(Path workDirectory, Optional<JournalWriter> journal) {
        this.workDirectory = workDirectory;
        this.journal = journal;
    }

    public static RunRecord begin(Workspace workspace, Event.RunStarted started) {
        Project project = workspace.project();
        if (workspace.project().keepsRecords()) {
            Folders.createIgnored(project.buildDirectory());
            Folders.createIgnored(project.workDirectory());
        }
        Journal journal = Journal.of(project.workDirectory(), Journal.nameOfRun(started.at()));
        RunRecord record = new RunRecord(
                project.workDirectory(),
                Optional.of(new JournalWriter(journal, workspace.notices()))
                        .filter(writer -> workspace.project().keepsRecords()));
        record.accept(started);
        return record;
    }

    public void noteInputs(Workspace workspace, Inventory inventory, List<Plan> plans) {
        if (journal.isPresent() && !plans.isEmpty()) {
            inputs = workspace.takeInputsOf(inventory).note(plans);
            inputs.map(NotedInputs::event).ifPresent(this);
        }
    }

    @Override
    public void accept(Event event) {
        if (journal.isPresent()) {
            journal.get().accept(event);
        }
    }

    public void end(Event.RunEnded ended) {
        inputs.flatMap(NotedInputs::moves).ifPresent(this);
        accept(ended);
        journal.ifPresent(JournalWriter::close);
        new Store(workDirectory).keepSmall();
    }

    /** For a run that was prepared, but never asked for. */
    public void discard() {
        journal.ifPresent(JournalWriter::discard);
    }

    public static Event.RunEnded endOf(Cancellation cancellation) {
        return new Event.RunEnded(cancellation.stop(), Shutdown.signalNumber(), System.currentTimeMillis());
    }
}
