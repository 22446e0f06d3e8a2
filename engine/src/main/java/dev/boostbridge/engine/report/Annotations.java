package dev.boostbridge.engine.report;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Verdict;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Prints failures as GitHub's workflow commands, which put them at their lines in a pull request. */
public final class Annotations implements RunListener {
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
    public void caseFinished(Plan plan, CaseResult result) {
        result.faults()
                .forEach(fault -> print(plan.module().id() + "#" + result.unit().path(), fault));
    }

    @Override
    public void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {
        caseFinished(plan, result);
    }

    @Override
    public void binaryFinished(Plan plan, List<Fault> problems, String output) {
        problems.forEach(fault -> print(plan.module().id(), fault));
    }

    public void print(String title, Fault fault) {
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
