package dev.boostbridge.engine.workflow;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.console.Progress;
import dev.boostbridge.engine.console.RunView;
import dev.boostbridge.engine.console.Summary;
import dev.boostbridge.engine.console.Totals;
import dev.boostbridge.engine.console.TreeView;
import dev.boostbridge.engine.debug.DebugSession;
import dev.boostbridge.engine.debug.Debuggee;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Cancellation;
import dev.boostbridge.engine.model.Listeners;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Stages;
import dev.boostbridge.engine.report.Annotations;
import dev.boostbridge.engine.report.Coverage;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.select.Misses;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;

/** Builds, lists and selects in each module, and then does what a goal is for. A selection has to match in only one module. */
public final class Workflow {
    private final List<Share> shares;
    private final boolean namesModules;

    /** What the selection takes from one module. */
    public record Share(String module, Workspace workspace, Selection selection) {}

    /** The cases of one binary, in the module that they belong to. */
    public record Target(Share share, Plan plan) {}

    private Workflow(List<Share> shares, boolean namesModules) {
        this.shares = shares;
        this.namesModules = namesModules;
    }

    /** Takes at least one module, each under its name. */
    public static Workflow select(Map<String, Workspace> modules, Query query, boolean namesModules) {
        List<Share> shares = new ArrayList<>();
        modules.forEach((name, workspace) ->
                shares.add(new Share(name, workspace, workspace.select(workspace.inventory(query), query))));
        Notices notices = shares.get(0).workspace().notices();
        Misses.of(shares.stream().map(Share::selection).toList(), term -> false).report(notices);
        if (shares.stream().allMatch(share -> share.selection().plans().isEmpty())) {
            shares.get(0)
                    .workspace()
                    .settings()
                    .given(Setting.ONLY)
                    .ifPresent(only -> notices.info(Misses.nothingDue(only)));
        }
        return new Workflow(shares, namesModules);
    }

    public List<Share> shares() {
        return shares;
    }

    public List<BrokenBinary> broken() {
        return shares.stream()
                .flatMap(share -> share.selection().broken().stream())
                .toList();
    }

    public void requireNoneBroken() {
        if (!broken().isEmpty()) {
            throw new BridgeException(
                    broken().stream().map(BrokenBinary::message).collect(joining("\n")));
        }
    }

    public void list(Console console) {
        for (Share share : sharesWithCases()) {
            Workspace workspace = announced(share);
            List<Plan> plans = share.selection().plans();
            StringJoiner lines = new StringJoiner("\n");
            plans.forEach(plan -> TreeView.print(
                    plan,
                    workspace.descriptions(plan.module()),
                    workspace.project().baseDirectory(),
                    lines::add));
            console.line(lines.toString());
            int cases = plans.stream().mapToInt(plan -> plan.cases().size()).sum();
            workspace
                    .notices()
                    .info(cases + (cases == 1 ? " case" : " cases") + " in " + plans.size()
                            + (plans.size() == 1 ? " binary" : " binaries"));
        }
        requireNoneBroken();
    }

    /** The view that {@code boost-test:run} prints. */
    public RunView summary(Console console) {
        return new Summary(
                console, shares.get(0).workspace().settings().get(Setting.ISOLATION) == Setting.Isolation.BINARY);
    }

    public Totals run(List<RunView> views, Console console, Cancellation cancellation) {
        return run(
                views,
                console,
                cancellation,
                share -> new Stages(List.of(), share.selection().plans()));
    }

    /** Runs the cases that failed last time, and then the others. */
    public Totals runFailedFirst(List<RunView> views, Console console) {
        return run(
                views,
                console,
                new Cancellation(),
                share -> Stages.of(
                        share.selection().plans(),
                        plan -> share.workspace()
                                .isDue(share.selection().inventory(), plan.module(), Setting.Only.FAILED)));
    }

    private Totals run(
            List<RunView> views, Console console, Cancellation cancellation, Function<Share, Stages> stages) {
        Totals totals = new Totals();
        List<RunListener> listeners = new ArrayList<>(views);
        listeners.add(totals);
        if (Annotations.areWanted()) {
            listeners.add(new Annotations(
                    new Repository(shares.get(0).workspace().project().baseDirectory()), console::line));
        }
        for (Share share : sharesWithCases()) {
            Workspace workspace = announced(share);
            Optional<Coverage> coverage = workspace.settings().get(Setting.COVERAGE)
                    ? Optional.of(Coverage.begin(
                            workspace.project(), share.selection().plans(), workspace.notices()))
                    : Optional.empty();
            try (Progress progress = new Progress(share.selection().plans(), false, workspace.notices())) {
                stages.apply(share)
                        .run(
                                Listeners.of(new Listeners(listeners), progress),
                                (plans, all) -> workspace.run(share.selection().inventory(), plans, all, cancellation));
            }
            coverage.map(Coverage::report)
                    .orElse(Map.of())
                    .forEach((file, hits) -> views.forEach(view -> view.coverageReported(file, hits)));
        }
        for (BrokenBinary broken : broken()) {
            totals.addProblem();
            views.forEach(view -> view.binaryBroken(broken));
        }
        views.forEach(view -> view.runFinished(totals));
        return totals;
    }

    /** Returns the debugger's exit code. */
    public int debug() {
        Target target = onlyBinary("debug");
        Workspace workspace = target.share().workspace();
        return new DebugSession(target.plan(), workspace.settings(), workspace.notices())
                .run(debuggee(), workspace.project());
    }

    public Debuggee debuggee() {
        Target target = onlyBinary("debug");
        return Debuggee.of(target.plan(), target.share().workspace().lookup().sources());
    }

    /** Returns whether it has found culprits. */
    public boolean bisect(Console console) {
        Target target = onlyBinary("bisect");
        return new Bisection(
                        target.share().workspace(), target.share().selection().inventory(), target.plan())
                .run(console);
    }

    private Target onlyBinary(String goal) {
        List<Target> targets = shares.stream()
                .flatMap(share -> share.selection().plans().stream().map(plan -> new Target(share, plan)))
                .filter(target -> !target.plan().runnable().isEmpty())
                .toList();
        if (targets.isEmpty()) {
            requireNoneBroken();
            throw BridgeException.usage("There is nothing to " + goal
                    + ": every selected case is skipped. Name a disabled case itself to run it.");
        }
        if (targets.size() > 1) {
            throw BridgeException.usage("To " + goal + " takes one binary, but the selection is in "
                    + targets.stream()
                            .map(target -> target.plan().module().id()
                                    + (namesModules ? " of " + target.share().module() : ""))
                            .collect(joining(", "))
                    + ". Choose one with the pattern BINARY#CASE" + (namesModules ? ", or a module with -pl." : "."));
        }
        return targets.get(0);
    }

    private List<Share> sharesWithCases() {
        return shares.stream()
                .filter(share -> !share.selection().plans().isEmpty())
                .toList();
    }

    private Workspace announced(Share share) {
        if (namesModules) {
            share.workspace().notices().info("In module " + share.module());
        }
        return share.workspace();
    }
}
