package dev.boostbridge.engine.journal;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Ledger;
import dev.boostbridge.engine.model.Stop;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Tells a run again from its journals. */
public final class Replay implements Consumer<Event> {
    private final Ledger ledger;
    private final List<Event.RunEnded> ends = new ArrayList<>();
    private Optional<Event.Aborted> abort = Optional.empty();
    private boolean hasStarted;
    private boolean lacksVerdicts;

    private Replay(Consumer<Event> views) {
        ledger = new Ledger(views, () -> {
            lacksVerdicts = true;
            return Optional.of(Stop.CUT_OFF);
        });
    }

    /** The journals of the run that began last, in all projects that took part in it. */
    public static List<Journal> lastRun(List<Path> workDirectories) {
        List<Journal> all = workDirectories.stream()
                .distinct()
                .flatMap(folder -> Journal.allIn(folder).stream())
                .toList();
        Optional<String> last =
                Journal.inOrder(all).keySet().stream().map(Journal::run).reduce((earlier, later) -> later);
        return all.stream()
                .filter(journal -> last.equals(Optional.of(journal.run())))
                .toList();
    }

    /** The views hear one whole run, wherever the journals break off. */
    public static void tell(List<Journal> journals, Consumer<Event> views) {
        Replay replay = new Replay(views);
        boolean isWhole = true;
        long last = 0;
        for (Journal journal : journals) {
            isWhole &= journal.read(replay);
            last = Math.max(last, journal.file().toFile().lastModified());
        }
        replay.accept(new Event.RunStarted(last));
        replay.ledger.settle(last);
        replay.abort.ifPresent(views);
        Optional<Event.RunEnded> end = isWhole && replay.ends.size() >= journals.size()
                ? replay.ends.stream()
                        // Under Maven each module has an end of its own, and one that was stopped decides.
                        .max(Comparator.comparing(
                                        (Event.RunEnded ended) -> ended.stop().isPresent())
                                .thenComparingLong(Event.RunEnded::at))
                : Optional.empty();
        // Only a run that was stopped may have left a case without a verdict.
        views.accept(end.filter(ended -> ended.stop().isPresent() || !replay.lacksVerdicts)
                .orElse(new Event.RunEnded(Optional.of(Stop.CUT_OFF), 0, last)));
    }

    /** Each project's journal has the beginning and the end of the whole run. */
    @Override
    public void accept(Event event) {
        if (event instanceof Event.RunEnded ended) {
            ends.add(ended);
        } else if (event instanceof Event.Aborted aborted) {
            abort = Optional.of(aborted);
        } else if (!hasStarted || !(event instanceof Event.RunStarted)) {
            hasStarted = true;
            ledger.accept(event);
        }
    }
}
