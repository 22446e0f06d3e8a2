package dev.boostbridge.engine.junit.surefire;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.Clock;
import dev.boostbridge.engine.report.JavaNames;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.session.Display;
import dev.boostbridge.engine.session.ProjectSelection;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Maven's side of one module's cases. It gives each execution of Surefire or Failsafe its part, and at the end holds what
 * it gave against the verdicts in the record. If a method throws, the record has that cause too.
 */
public final class SurefireRun {
    private final MavenBuild build;
    private final Display display;
    private final Account account = new Account();
    private final Listings listings = new Listings();
    private final Set<Path> reports = new HashSet<>();
    private Optional<ModuleSession> session = Optional.empty();
    private Optional<BridgeException> trouble = Optional.empty();

    /** An execution's parameters. */
    public interface Switches {
        String id();

        Path testClasses();

        /** How often it asks for a failed test again. */
        int reruns();

        /** The file that it writes for a class. */
        Path reportOf(String className);

        /** Why it may not run a class that it is given, as a sentence. */
        String whyNot(String className);

        /** Whether the classes that stand for binaries are removed once it has run. */
        boolean removesClasses();

        /** Whether its JVMs are to show their commands and decisions too. */
        boolean isDebugging();
    }

    public SurefireRun(MavenBuild build, Display display) {
        this.build = build;
        this.display = display;
    }

    /** Builds ahead for the execution that is expected next. */
    public void prepare(Project project, Demand demand) {
        sessionFor(project, demand);
        recording(() -> listings.prepare(new Workspace(project, display), demand));
    }

    /** Another goal has run since {@link #prepare}. */
    public void expire() {
        listings.expire();
    }

    /** The engine in the next JVM runs nothing, whatever class it meets. */
    public static void withhold(Project project, Switches switches) {
        Handoff.create(project).unlessShared(new MarkerClasses(switches.testClasses())::removeAll);
    }

    /** No case is expected in the next JVM. Should its engine meet a {@code @BoostTests} class, it runs that by itself. */
    public static void standAside(Project project, Switches switches) {
        withhold(project, switches);
        Handoff.create(project).remove();
    }

    /** Selects an execution's cases, and returns the classes that stand for their binaries. */
    public List<String> offer(Project configured, Demand demand, Switches switches) {
        // The engine makes all attempts itself, and Surefire's reruns are told of them.
        Project project = switches.reruns() > configured.settings().get(Setting.RETRIES)
                ? configured.with(configured
                        .configuration()
                        .withProperty(Setting.RETRIES.key(), Integer.toString(switches.reruns())))
                : configured;
        ModuleSession open = sessionFor(project, demand);
        List<String> classes = new ArrayList<>();
        recording(() ->
                classes.addAll(handOver(select(new Workspace(project, display), demand), demand, switches, open)));
        return classes;
    }

    private ProjectSelection select(Workspace workspace, Demand demand) {
        Inventory inventory = listings.take(workspace, demand);
        Selection selection = workspace.select(inventory, demand.query());
        new MatchCheck(selection, build, display).of(demand);
        Allotment allotment = new Allotment(inventory, workspace.lookup(), demand, account);
        selection.narrow(allotting(allotment, workspace));
        allotment
                .leftTo()
                .forEach((execution, count) ->
                        display.info((count == 1 ? "1 Boost.Test case is" : count + " Boost.Test cases are")
                                + " left to " + execution + "."));
        boolean hadCases = !selection.plans().isEmpty();
        ProjectSelection selected = ProjectSelection.of(workspace, selection);
        if (hadCases) {
            selected.sayIfNothingIsDue();
        }
        return workspace.settings().shard().isEmpty()
                ? selected
                : selected.narrowingWhole(
                        allotting(new Allotment(inventory, workspace.lookup(), demand, account), workspace));
    }

    private static UnaryOperator<Plan> allotting(Allotment allotment, Workspace workspace) {
        return plan -> allotment.narrow(plan, JavaNames.marker(plan.binary(), workspace.settings()));
    }

    private List<String> handOver(ProjectSelection selected, Demand demand, Switches switches, ModuleSession open) {
        List<String> binaries = Stream.concat(
                        selected.plans().stream().map(Plan::binary),
                        selected.selection().broken().stream().map(BrokenBinary::binary))
                .map(Binary::id)
                .toList();
        String markerPackage = packageFor(binaries, selected.project(), switches);
        Handoff handoff = Handoff.create(selected.project());
        Journal journal = open.delegate(selected, switches, handoff, markerPackage);
        List<String> anchors =
                demand.anchored().stream().map(Demand.Share::className).toList();
        handoff.save(
                new Handoff.Run(journal, switches.reruns(), switches.isDebugging(), markerPackage, anchors), selected);
        selected.plans()
                .forEach(plan -> account.expect(
                        plan,
                        switches.whyNot(markerPackage + "." + plan.module().id())));
        // A suite's cases are reported under these classes too.
        Stream<String> reachable = demand.hasSuites()
                ? Stream.concat(
                        selected.inventory().modules().stream().map(TestModule::id),
                        selected.inventory().broken().stream()
                                .map(broken -> broken.binary().id()))
                : binaries.stream();
        MarkerClasses markers = new MarkerClasses(switches.testClasses());
        handoff.unlessShared(markers::removeAll);
        markers.write(reachable.map(id -> markerPackage + "." + id).toList());
        return binaries.stream().map(id -> markerPackage + "." + id).toList();
    }

    /** Surefire would write a binary's report over that of an earlier execution, so this one then gets a package of its own. */
    private String packageFor(List<String> binaries, Project project, Switches switches) {
        String usual = JavaNames.markerPackage(project.settings());
        List<Path> files =
                binaries.stream().map(id -> switches.reportOf(usual + "." + id)).toList();
        if (files.stream().anyMatch(reports::contains)) {
            return JavaNames.markerPackage(project.settings(), switches.id());
        }
        reports.addAll(files);
        return usual;
    }

    /**
     * An execution has ended. Returns how many failures the record has of it. This never throws, since Failsafe's
     * clean-up is yet to come; {@link #end} does.
     */
    public int takeBack(boolean surefireHasFailed) {
        int before = account.failures();
        try {
            session.ifPresent(open -> open.takeBack(surefireHasFailed));
        } catch (BridgeException e) {
            trouble = trouble.or(() -> Optional.of(e));
        }
        return account.failures() - before;
    }

    /** Ends the record, and throws unless each case has a verdict. */
    public void end() {
        listings.expire();
        session.ifPresent(ModuleSession::discardIfUnused);
        Optional<BridgeException> fault = trouble.or(account::audit);
        Optional<Totals> totals = session.flatMap(open -> open.end(fault));
        if (totals.isPresent()
                && totals.get().stop().filter(Stop.SIGNAL::equals).isEmpty()) {
            if (fault.isPresent()) {
                throw fault.get();
            }
            if (totals.get().stop().isPresent()) {
                throw new BridgeException(
                        totals.get() + ". A test JVM has ended early, or the record of the run is damaged.");
            }
        }
    }

    /** Ends the record with this cause. */
    public void abort(BridgeException cause) {
        session.ifPresent(open -> open.end(Optional.of(cause)));
    }

    private void recording(Runnable work) {
        try {
            work.run();
        } catch (BridgeException e) {
            abort(e);
            throw e;
        }
    }

    /** A journal that has ended takes no more, so a second pass through the lifecycle is a run of its own. */
    private ModuleSession sessionFor(Project project, Demand demand) {
        if (session.isEmpty() || session.get().hasEnded()) {
            long start = session.isEmpty() ? build.start() : Clock.now();
            session = Optional.of(new ModuleSession(project, demand.query(), start, build, account, display));
        }
        return session.get();
    }
}
