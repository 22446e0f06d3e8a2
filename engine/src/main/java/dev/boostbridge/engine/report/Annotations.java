package dev.boostbridge.engine.report;

import dev.boostbridge.engine.console.FailureKind;
import dev.boostbridge.engine.event.BinaryResult;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.ResultView;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.report.AnnotationQueue.Rank;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Prints failures as GitHub's workflow commands, which put them at their lines in a pull request. */
public final class Annotations implements ResultView {
    private static final int LONGEST_MESSAGE = 4000;

    private final Repository repository;
    private final AnnotationQueue queue;
    private final Consumer<String> out;
    private final Set<FailureKind> failures = new HashSet<>();
    private final Set<FailureKind> warnings = new HashSet<>();

    /** Whoever gives the queue has to end it. */
    public Annotations(Repository repository, AnnotationQueue queue, Consumer<String> out) {
        this.repository = repository;
        this.queue = queue;
        this.out = out;
    }

    /** For a run that has its step to itself. */
    public static Consumer<Event> ofOneRun(Repository repository, Consumer<String> out) {
        AnnotationQueue queue = new AnnotationQueue();
        return new Results(new Annotations(repository, queue, out)).andThen(event -> {
            if (event instanceof Event.RunEnded) {
                queue.end();
            }
        });
    }

    public static boolean areWanted() {
        return "true".equals(System.getenv("GITHUB_ACTIONS"));
    }

    @Override
    public Event.CaseFinished keep(Event.CaseFinished finished) {
        CaseResult shown = finished.isFlaky() ? finished.tries().failed().get(0) : finished.result();
        List<Fault> faults = finished.isFlaky() ? shown.faults() : shown.warnings();
        if (!finished.result().failed()
                && !faults.isEmpty()
                && warnings.add(FailureKind.of(finished.binary(), shown))) {
            add(Rank.WARNING, titleOf(finished) + (finished.isFlaky() ? " is flaky" : ""), faults.get(0));
        }
        return finished.brief();
    }

    @Override
    public void failed(Event.CaseFinished failure) {
        boolean isNew = failures.add(FailureKind.of(failure.binary(), failure.result()));
        addAll(
                isNew ? Rank.NEW_FAILURE : Rank.FAILURE_LIKE_AN_EARLIER_ONE,
                titleOf(failure),
                failure.result().faults());
    }

    @Override
    public void binaryEnded(BinaryResult result) {
        addAll(Rank.NEW_FAILURE, result.binary().id(), result.problems());
    }

    private static String titleOf(Event.CaseFinished finished) {
        return finished.binary().id() + "#" + finished.result().unit().path();
    }

    private void addAll(Rank ofFirst, String title, List<Fault> faults) {
        for (int i = 0; i < faults.size(); i++) {
            add(i == 0 ? ofFirst : Rank.FURTHER_FAULT, title, faults.get(i));
        }
    }

    private void add(Rank rank, String title, Fault fault) {
        queue.add(rank, () -> {
            Location place = fault.location();
            String where = place.isKnown()
                    ? "file=" + property(repository.pathOf(place.file())) + ",line=" + place.line() + ","
                    : "";
            out.accept((rank == Rank.WARNING ? "::warning " : "::error ") + where + "title=" + property(title) + "::"
                    + data(fault.text().substring(0, Math.min(fault.text().length(), LONGEST_MESSAGE))));
        });
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
