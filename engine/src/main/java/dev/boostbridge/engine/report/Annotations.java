package dev.boostbridge.engine.report;

import dev.boostbridge.engine.event.BinaryResult;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.ResultView;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Prints failures as GitHub's workflow commands, which put them at their lines in a pull request. */
public final class Annotations implements ResultView {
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
    public void failed(Event.CaseFinished failure) {
        failure.result()
                .faults()
                .forEach(fault -> print(
                        failure.binary().id() + "#" + failure.result().unit().path(), fault));
    }

    @Override
    public void binaryEnded(BinaryResult result) {
        result.problems().forEach(fault -> print(result.binary().id(), fault));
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
