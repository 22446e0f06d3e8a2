package dev.boostbridge.engine;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Ledger;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.page.HtmlPage;
import dev.boostbridge.engine.page.PageFile;
import dev.boostbridge.engine.report.Repository;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Tells a view of a whole run of one binary, {@code shop}, which is never started. Its cases are given as for {@link Trees}. */
public final class FakeRun {
    private final Consumer<Event> view;
    private final Ledger ledger;
    private final TestTree tree;
    private final PlannedBinary binary;

    public FakeRun(Consumer<Event> view, String... cases) {
        Plan plan = Trees.plan(Trees.module("shop", cases));
        this.view = view;
        ledger = new Ledger(view, Optional::empty);
        tree = plan.tree();
        binary = PlannedBinary.of(new PlannedBinary.Name("store", "shop", "boosttest.shop"), plan);
        ledger.accept(new Event.Planned(binary));
    }

    /** Writes the page of a run in which one case has passed. */
    public static void writeGreenPage(Path file) {
        HtmlPage.Subject subject = new HtmlPage.Subject("shop", new Repository(file.getParent()), List.of("mvn"));
        new FakeRun(HtmlPage.at(new PageFile(file), subject, Notices.NONE), "a")
                .finish("a")
                .end();
    }

    /** The case has passed if there are no faults. */
    public CaseResult result(String path, Fault... faults) {
        return CaseResult.ran(tree.find(path).orElseThrow(), List.of(faults), "", Duration.ofMillis(250));
    }

    public FakeRun finish(String path, Fault... faults) {
        return finish(result(path, faults), Tries.ONE);
    }

    public FakeRun finish(CaseResult result, Tries tries) {
        ledger.accept(new Event.CaseFinished(binary, result, tries, 1));
        return this;
    }

    /** It passes in its second attempt. */
    public FakeRun flake(String path, Fault first, boolean failedAfterOthers) {
        return finish(result(path), Tries.inOneRound(List.of(result(path, first)), "", failedAfterOthers));
    }

    public FakeRun correct(String path, Verdict earlier, Fault fault) {
        ledger.accept(new Event.CaseCorrected(binary, earlier, result(path, fault), 1));
        return this;
    }

    public FakeRun problem(Fault fault) {
        ledger.accept(new Event.ProblemFound(binary, fault, binary.cases(), 1));
        return this;
    }

    public void end() {
        ledger.settle(2);
        view.accept(new Event.RunEnded(Optional.empty(), 0, 2));
    }
}
