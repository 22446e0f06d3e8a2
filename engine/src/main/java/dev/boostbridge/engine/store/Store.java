package dev.boostbridge.engine.store;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.history.HistoryFold;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.Span;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.FolderLock;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A project's journals and their snapshot. Whoever reads them also folds the finished ones, so that the folder stays small. */
public final class Store {
    private static final int JOURNALS_KEPT = 8;
    private static final long BYTES_KEPT = 8 << 20;
    // In a shared folder, an owner may live in another container; and an id may have passed to another process.
    private static final Duration SURELY_ALIVE = Duration.ofMinutes(1);
    private static final Duration SURELY_DEAD = Duration.ofDays(7);

    private final Path workDirectory;
    private final Path snapshotFile;

    public Store(Path workDirectory) {
        this.workDirectory = workDirectory;
        this.snapshotFile = Journal.folderIn(workDirectory).resolve("history.json");
    }

    public History history() {
        try {
            return Files.isDirectory(workDirectory)
                    ? FolderLock.during(snapshotFile.resolveSibling("lock"), () -> read(true))
                    : new History();
        } catch (BridgeException e) {
            // What cannot be written can still be read.
            return read(false);
        }
    }

    public void keepSmall() {
        List<Journal> journals = Journal.allIn(workDirectory);
        long bytes = 0;
        for (Journal journal : journals.subList(0, Math.max(0, journals.size() - 1))) {
            bytes += journal.file().toFile().length();
        }
        if (journals.size() > JOURNALS_KEPT || bytes > BYTES_KEPT) {
            History unused = history();
        }
    }

    private History read(boolean mayWrite) {
        Snapshot snapshot = Snapshot.read(snapshotFile);
        List<Path> released = VerdictFolders.foldersIn(workDirectory);
        released.forEach(folder -> VerdictFolders.fold(folder, snapshot.history()));
        Map<Journal, Span> spans = Journal.inOrder(Journal.allIn(workDirectory));
        List<Journal> journals = List.copyOf(spans.keySet());
        snapshot.folded().retainAll(journals.stream().map(Journal::run).toList());
        boolean hasNews = !released.isEmpty();
        for (Journal journal : journals) {
            if (!snapshot.folded().contains(journal.run())) {
                boolean isAbandoned = isAbandoned(journal);
                // A run that goes on is folded again next time, which changes nothing but what is new.
                if (fold(journal, requireNonNull(spans.get(journal)), snapshot.history()) || isAbandoned) {
                    hasNews |= snapshot.folded().add(journal.run());
                }
            }
        }
        if (mayWrite && (!hasNews || save(snapshot))) {
            released.forEach(Folders::delete);
            // The one that began last stays, to be replayed, and so does any that ended later, to date the next run.
            long last = journals.isEmpty()
                    ? 0
                    : requireNonNull(spans.get(journals.get(journals.size() - 1)))
                            .last();
            journals.subList(0, Math.max(0, journals.size() - 1)).stream()
                    .filter(journal -> snapshot.folded().contains(journal.run())
                            && requireNonNull(spans.get(journal)).last() <= last)
                    .forEach(journal -> Folders.delete(journal.file()));
        }
        return snapshot.history();
    }

    /** Returns whether the journal has its end. */
    private static boolean fold(Journal journal, Span span, History history) {
        HistoryFold fold = new HistoryFold(history);
        if (!journal.read(fold)) {
            history.noteLoss(Math.max(span.last(), journal.file().toFile().lastModified() + span.lead()));
        }
        fold.settle();
        return fold.hasEnded();
    }

    private boolean save(Snapshot snapshot) {
        try {
            snapshot.write(snapshotFile);
            return true;
        } catch (BridgeException e) {
            return false;
        }
    }

    private static boolean isAbandoned(Journal journal) {
        long idle = System.currentTimeMillis() - journal.file().toFile().lastModified();
        return idle > (journal.hasLivingOwner() ? SURELY_DEAD : SURELY_ALIVE).toMillis();
    }
}
