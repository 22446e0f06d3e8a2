package dev.boostbridge.engine.report;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Prints failures as GitHub's workflow commands, which put them at their lines in a pull request. */
public final class Annotations implements Consumer<Event> {
    // GitHub shows only the first few of a step.
    private static final int MOST = 50;
    private static final int LONGEST_MESSAGE = 4000;

    private final Repository repository;
    private final Consumer<String> out;
    private final AtomicInteger printed = new AtomicInteger();

    public Annotations(Repository repository, Consumer<String> out) {
        this.repository = repository;
        this.out = out;
    }

    public static boolean areWanted() {
        return "true".equals(System.getenv("GITHUB_ACTIONS"));
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.CaseFinished finished) {
            print(finished.binary(), finished.result());
        } else if (event instanceof Event.CaseCorrected corrected) {
            print(corrected.binary(), corrected.result());
        } else if (event instanceof Event.BinaryFinished finished) {
            finished.problems().forEach(fault -> print(finished.binary().id(), fault));
        }
    }

    private void print(PlannedBinary binary, CaseResult result) {
        result.faults().forEach(fault -> print(binary.id() + "#" + result.unit().path(), fault));
    }

    void print(String title, Fault fault) {
        if (printed.incrementAndGet() <= MOST) {
            Location place = fault.location();
            String where = place.isKnown()
                    ? "file=" + property(repository.pathOf(place.file())) + ",line=" + place.line() + ","
                    : "";
            out.accept("::error " + where + "title=" + property(title) + "::"
                    + data(fault.text().substring(0, Math.min(fault.text().length(), LONGEST_MESSAGE))));
        }
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
