package dev.boostbridge.engine.session;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.bazel.BazelRun;
import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.console.JsonView;
import dev.boostbridge.engine.console.TreeView;
import dev.boostbridge.engine.debug.DebugSession;
import dev.boostbridge.engine.debug.Debuggee;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.Replay;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Constraints;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.project.Projects;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** What the command's verbs and Maven's goals do. */
public final class Goals {
    private final List<Project> projects;
    private final Query query;
    private final Display display;

    /** The cases of one binary, in the project that they belong to. */
    private record Chosen(ProjectSelection selected, Plan plan) {}

    /** Takes at least one project. Without a pattern, the first one's own count. */
    public Goals(List<Project> projects, List<String> patterns, Display display) {
        this.projects = patterns.isEmpty()
                ? projects.stream().map(Project::forOwnPatterns).toList()
                : projects;
        this.display = display;
        List<Term> terms = new ArrayList<>();
        for (String pattern : patterns.isEmpty() ? List.of(projects.get(0).patterns()) : patterns) {
            terms.addAll(Term.parse(pattern));
        }
        this.query = Query.of(terms);
    }

    /**
     * The first use of Jackson, of a record's hashCode, and of the logger that a later JDK asks at each start of a process,
     * each take longer than a short case. Another core can do them.
     */
    public static void preload() {
        Thread preloader = new Thread(
                () -> {
                    try {
                        boolean unusedLevel =
                                System.getLogger(ProcessBuilder.class.getName()).isLoggable(System.Logger.Level.DEBUG);
                        Json.read("{}");
                        int unused = Constraints.NONE.hashCode()
                                + Binary.of("", Path.of(""), Launch.in(Path.of("")))
                                        .hashCode();
                    } catch (IOException e) {
                        // The first real use says what is wrong.
                    }
                },
                "boost-test-preload");
        preloader.setDaemon(true);
        preloader.start();
    }

    /** A run with these settings among others cannot begin. */
    public static void withdrawEarlierOutputs(Path here, Map<String, String> given, BridgeException why) {
        try {
            EarlierOutputs.guess(here, given).withdraw(why.getMessage());
        } catch (BridgeException e) {
            // The user has to hear of the first cause.
            why.addSuppressed(e);
        }
    }

    public Totals run() {
        return run(new Cancellation(), all -> {}, e -> {});
    }

    /** As one of several runs of a build, which share their outputs. */
    public Totals runSharing(SharedOutputs outputs) {
        return run(new Cancellation(), audience -> audience.sharing(outputs), all -> {}, e -> {});
    }

    /** Runs one test of Bazel's, and returns the exit code. The properties win over what Bazel says. */
    public static int runForBazel(
            List<String> command, Map<String, String> environment, Map<String, String> properties, Display display) {
        return new BazelRun(command, environment, display.here(), display)
                .run(
                        properties,
                        (project, filter, report) -> new Goals(List.of(project), List.of(filter), display)
                                .run(new Cancellation(), audience -> audience.and(report), all -> {}, e -> {}));
    }

    /** Shows the records that the setting names, and these further ones, as one run. */
    public static Totals merge(Project project, List<String> further, Display display) {
        return new MergedRun(project, display).show(further);
    }

    /** Before the first case, it tells {@code afterBuild} what there is, or {@code ifUnbuilt} why there is nothing. */
    public Totals run(
            Cancellation cancellation,
            Consumer<List<ProjectSelection>> afterBuild,
            Consumer<BridgeException> ifUnbuilt) {
        return run(cancellation, UnaryOperator.identity(), afterBuild, ifUnbuilt);
    }

    private Totals run(
            Cancellation cancellation,
            UnaryOperator<Audience> widening,
            Consumer<List<ProjectSelection>> afterBuild,
            Consumer<BridgeException> ifUnbuilt) {
        return Session.perform(
                projects,
                query,
                widening.apply(Audience.at(display, projects.get(0), cancellation)),
                cancellation,
                session -> {
                    List<ProjectSelection> all;
                    try {
                        all = session.plan();
                    } catch (BridgeException e) {
                        ifUnbuilt.accept(e);
                        throw e;
                    }
                    afterBuild.accept(all);
                    for (ProjectSelection selected : all) {
                        announce(selected);
                        session.run(selected);
                    }
                });
    }

    /** Shows the last run in these projects again, or else the last run of bare binaries from here. */
    public static Totals replay(Projects projects, Display display) {
        Project shown = projects.bare();
        List<Path> folders = new ArrayList<>(List.of(shown.workDirectory()));
        try {
            folders.addAll(projects.workDirectories());
            shown = projects.find(Notices.NONE).get(0);
        } catch (BridgeException e) {
            if (Replay.lastRun(folders).isEmpty()) {
                throw e;
            }
        }
        List<Journal> journals = Replay.lastRun(folders);
        if (journals.isEmpty()) {
            throw BridgeException.usage("There is no run to replay here. Run the cases first.");
        }
        Totals totals = new Totals();
        Replay.tell(
                journals,
                totals.andThen(Audience.at(display, shown, Cancellation.never()).views(shown)));
        return totals;
    }

    /** Returns the exit code. */
    public int list() {
        List<ProjectSelection> all = select();
        if (display.json().isPresent()) {
            all.forEach(selected -> list(selected, display.json().get()));
            return problemsIn(all).isEmpty() ? Totals.PASSED : Totals.NOT_BUILT;
        }
        all.stream().filter(selected -> !selected.plans().isEmpty()).forEach(this::list);
        requireNoneBroken(all);
        return Totals.PASSED;
    }

    private void list(ProjectSelection selected) {
        announce(selected);
        List<Plan> plans = selected.plans();
        StringJoiner lines = new StringJoiner("\n");
        plans.forEach(plan -> TreeView.print(
                plan,
                selected.workspace().descriptions(plan.module()),
                selected.project().baseDirectory(),
                lines::add));
        display.console().line(lines.toString());
        int cases = plans.stream().mapToInt(plan -> plan.cases().size()).sum();
        display.info(cases + (cases == 1 ? " case" : " cases") + " in " + plans.size()
                + (plans.size() == 1 ? " binary" : " binaries"));
    }

    private void list(ProjectSelection selected, JsonView json) {
        selected.plans()
                .forEach(plan -> json.list(
                        plan, selected.project().name(), selected.project().baseDirectory()));
        selected.workspace().tellOfBroken(selected.selection(), json);
        json.flush();
        selected.selection().broken().forEach(broken -> display.error(broken.message()));
    }

    /** Returns the debugger's exit code. With JSON, it only says what an editor's debugger has to start. */
    public int debug() {
        Chosen chosen = onlyBinary("debug");
        Project project = chosen.selected().project();
        Debuggee debuggee = Debuggee.of(
                chosen.plan(), chosen.selected().workspace().lookup().sources());
        if (display.json().isEmpty()) {
            return new DebugSession(chosen.plan(), project.settings(), display).run(debuggee, project);
        }
        display.json().get().debuggee(debuggee.command(), debuggee.stops(), debuggee.realFolders());
        return 0;
    }

    /** Returns whether it has found culprits. */
    public boolean bisect() {
        Chosen chosen = onlyBinary("bisect");
        return new Bisection(chosen.selected().workspace(), chosen.selected().inventory(), chosen.plan())
                .run(display.console());
    }

    private List<ProjectSelection> select() {
        return ProjectSelection.inEach(projects, query, display, new Cancellation());
    }

    private boolean namesProjects() {
        return projects.size() > 1 || display.hasFurtherProjects();
    }

    private void announce(ProjectSelection selected) {
        if (namesProjects() && !selected.plans().isEmpty()) {
            display.info("In module " + selected.project().name());
        }
    }

    private static String problemsIn(List<ProjectSelection> all) {
        return all.stream()
                .flatMap(selected -> selected.selection().broken().stream())
                .map(BrokenBinary::message)
                .collect(joining("\n"));
    }

    private static void requireNoneBroken(List<ProjectSelection> all) {
        String problems = problemsIn(all);
        if (!problems.isEmpty()) {
            throw new BridgeException(problems);
        }
    }

    private Chosen onlyBinary(String goal) {
        List<ProjectSelection> selections = select();
        List<Chosen> all = selections.stream()
                .flatMap(selected -> selected.plans().stream().map(plan -> new Chosen(selected, plan)))
                .filter(chosen -> !chosen.plan().runnable().isEmpty())
                .toList();
        if (all.isEmpty()) {
            requireNoneBroken(selections);
            throw BridgeException.usage("There is nothing to " + goal
                    + ": every selected case is skipped. Name a disabled case itself to run it.");
        }
        Chosen one = all.get(0);
        Settings settings = one.selected().project().settings();
        if (all.size() > 1) {
            throw BridgeException.usage("To " + goal + " takes one binary, but the selection is in "
                    + all.stream()
                            .map(chosen -> chosen.plan().module().id()
                                    + (namesProjects()
                                            ? " of "
                                                    + chosen.selected()
                                                            .project()
                                                            .name()
                                            : ""))
                            .collect(joining(", "))
                    + ". Choose one with the pattern BINARY#CASE"
                    + (namesProjects()
                            ? settings.wording().either(", or a module with -pl.", ", or go to one module's folder.")
                            : "."));
        }
        String seed = settings.get(Setting.SHUFFLE);
        String option = Options.shuffledBy(seed.equals(Settings.NEW_SEEDS) ? Options.newSeed() : seed);
        return seed.isEmpty()
                ? one
                : new Chosen(
                        one.selected(),
                        one.plan().withLaunch(one.plan().binary().launch().withOption(option)));
    }
}
