package dev.boostbridge.cli;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.console.JsonView;
import dev.boostbridge.engine.debug.Debuggee;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.Replay;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.project.Projects;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.report.XmlReports;
import dev.boostbridge.engine.workflow.ModuleSelection;
import dev.boostbridge.engine.workflow.TestRun;
import dev.boostbridge.engine.workflow.Views;
import dev.boostbridge.engine.workflow.Workflow;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Does what the arguments ask for. Each method returns the exit code. */
final class Verbs {
    private final Arguments arguments;
    private final Path here;
    private final Terminal terminal;
    private final Projects projects;

    Verbs(Arguments arguments, Path here, Terminal terminal) {
        this.arguments = arguments;
        this.here = here;
        this.terminal = terminal;
        this.projects = arguments.projects(here);
    }

    int perform() {
        if (arguments.has(Arguments.HELP)) {
            terminal.console().out().accept(Help.text());
        } else if (arguments.has(Arguments.VERSION)) {
            terminal.json()
                    .ifPresentOrElse(
                            view -> view.version(Main.version()),
                            () -> terminal.console().line("boost-test " + Main.version()));
        } else if (arguments.verb().equals("completion")) {
            terminal.console().out().accept(Completion.script(String.join(" ", arguments.patterns())));
        } else {
            return performInProject();
        }
        return Totals.PASSED;
    }

    private int performInProject() {
        for (String option : List.of(Arguments.REPORTS, Arguments.REPLAY)) {
            if (arguments.has(option) && !arguments.verb().equals("run")) {
                throw BridgeException.usage(option + " is only for run, not for " + arguments.verb() + ".");
            }
        }
        return switch (arguments.verb()) {
            case "list" -> list(select());
            case "debug" -> debug(select());
            case "bisect" -> select().bisect(terminal.console()) ? Totals.PASSED : Totals.FAILED;
            case "watch" -> new Watch(arguments, here, terminal).run();
            default -> arguments.has(Arguments.REPLAY) ? replay() : run();
        };
    }

    private Workflow select() {
        Map<String, Workspace> modules = arguments.workspaces(here, terminal);
        return Workflow.select(modules, arguments.query(modules), modules.size() > 1, new Cancellation());
    }

    private int list(Workflow workflow) {
        JsonView json = terminal.json().orElse(null);
        if (json == null) {
            workflow.list(terminal.console());
            return Totals.PASSED;
        }
        int code = Totals.PASSED;
        for (ModuleSelection module : workflow.modules()) {
            Path directory = module.workspace().project().baseDirectory();
            module.selection().plans().forEach(plan -> json.list(plan, module.name(), directory));
            module.workspace().tellOfBroken(module.name(), module.selection(), json);
            json.flush();
            module.selection().broken().forEach(broken -> terminal.error(broken.message()));
            code = module.selection().broken().isEmpty() ? code : Totals.NOT_BUILT;
        }
        return code;
    }

    private int debug(Workflow workflow) {
        if (terminal.json().isEmpty()) {
            return workflow.debug() == 0 ? Totals.PASSED : Totals.FAILED;
        }
        Debuggee debuggee = workflow.debuggee();
        terminal.json().get().debuggee(debuggee.command(), debuggee.stops(), debuggee.realFolders());
        return Totals.PASSED;
    }

    private int run() {
        if (Boolean.parseBoolean(arguments.properties().get(Setting.SKIP.key()))) {
            terminal.info("Boost.Test cases are skipped.");
            return Totals.PASSED;
        }
        Map<String, Workspace> modules = arguments.workspaces(here, terminal);
        Cancellation cancellation = new Cancellation();
        return new TestRun(modules, arguments.query(modules), modules.size() > 1, cancellation)
                .perform(views(modules.values().iterator().next(), cancellation), workflow -> {})
                .exitCode();
    }

    private Consumer<Event> views(Workspace first, Cancellation cancellation) {
        Consumer<Event> views =
                terminal.view(first.settings(), cancellation).andThen(Views.askedFor(first, here, terminal.console()));
        Optional<String> reports = arguments.value(Arguments.REPORTS);
        return reports.isEmpty()
                ? views
                : views.andThen(new Results(new XmlReports(
                        here.resolve(reports.get()),
                        new Repository(first.project().baseDirectory()))));
    }

    private int replay() {
        if (!arguments.patterns().isEmpty()) {
            throw BridgeException.usage(Arguments.REPLAY + " shows the whole of the last run, and takes no pattern.");
        }
        List<Path> folders = new ArrayList<>(List.of(projects.bare().workDirectory()));
        Workspace first;
        try {
            folders.addAll(projects.workDirectories());
            first = new Workspace(projects.find(Notices.NONE).get(0), terminal);
        } catch (BridgeException e) {
            if (Replay.lastRun(folders).isEmpty()) {
                throw e;
            }
            first = new Workspace(projects.bare(), terminal);
        }
        List<Journal> journals = Replay.lastRun(folders);
        if (journals.isEmpty()) {
            throw BridgeException.usage("There is no run to replay here. Run the cases first.");
        }
        Totals totals = new Totals();
        Replay.tell(journals, totals.andThen(views(first, Cancellation.never())));
        return totals.exitCode();
    }
}
