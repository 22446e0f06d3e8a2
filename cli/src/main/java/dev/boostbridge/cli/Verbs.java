package dev.boostbridge.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.cmake.CompileErrors;
import dev.boostbridge.engine.console.JsonView;
import dev.boostbridge.engine.console.RunView;
import dev.boostbridge.engine.console.Totals;
import dev.boostbridge.engine.debug.Debuggee;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Cancellation;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.report.XmlReports;
import dev.boostbridge.engine.workflow.Workflow;
import dev.boostbridge.engine.workspace.JavaNames;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Does what the arguments ask for. Each method returns the exit code. */
final class Verbs {
    static final int PASSED = 0;
    private static final int FAILED = 1;
    private static final int WRONG_USAGE = 2;
    private static final int NOT_BUILT = 3;

    private final Arguments arguments;
    private final Path here;
    private final Terminal terminal;
    private final Optional<JsonView> json;
    private final Projects projects;

    Verbs(Arguments arguments, Path here, Terminal terminal, Optional<JsonView> json) {
        this.arguments = arguments;
        this.here = here;
        this.terminal = terminal;
        this.json = json;
        this.projects = new Projects(here, arguments, terminal);
    }

    int perform() {
        if (arguments.has(Arguments.HELP)) {
            terminal.console().out().accept(Help.text());
        } else if (arguments.has(Arguments.VERSION)) {
            String version = requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unreleased");
            json.ifPresentOrElse(
                    view -> view.version(version), () -> terminal.console().line("boost-test " + version));
        } else if (arguments.verb().equals("completion")) {
            terminal.console().out().accept(Completion.script(String.join(" ", arguments.patterns())));
        } else if (arguments.has(Arguments.REPORTS) && !arguments.verb().equals("run")) {
            throw BridgeException.usage(Arguments.REPORTS + " is only for run, not for " + arguments.verb() + ".");
        } else if (arguments.verb().equals("watch")) {
            watch();
        } else {
            return perform(projects.workspaces(), this::performOnce);
        }
        return PASSED;
    }

    private int perform(Map<String, Workspace> workspaces, ToIntFunction<Workflow> goal) {
        try {
            if (arguments.verb().equals("run")
                    && Boolean.parseBoolean(arguments.properties().get(Setting.SKIP.key()))) {
                terminal.info("Boost.Test cases are skipped.");
                return PASSED;
            }
            return goal.applyAsInt(Workflow.select(workspaces, arguments.query(), workspaces.size() > 1));
        } catch (BridgeException e) {
            List<Path> directories = workspaces.values().stream()
                    .flatMap(workspace ->
                            Stream.of(workspace.project().cmake().sourceDirectory(), workspace.cmakeBuildDirectory()))
                    .toList();
            return stop(e, directories, terminal, json);
        }
    }

    /** @param directories those that a compiler's relative paths may start from */
    static int stop(BridgeException e, List<Path> directories, Terminal terminal, Optional<JsonView> json) {
        terminal.error(e.getMessage());
        json.ifPresent(view ->
                view.stopped(Terminal.inOwnWords(e.getMessage()), CompileErrors.in(e.getMessage(), directories)));
        return e.isUsage() ? WRONG_USAGE : NOT_BUILT;
    }

    private int performOnce(Workflow workflow) {
        return switch (arguments.verb()) {
            case "list" -> list(workflow);
            case "debug" -> debug(workflow);
            case "bisect" -> workflow.bisect(terminal.console()) ? PASSED : FAILED;
            default -> run(workflow);
        };
    }

    private int list(Workflow workflow) {
        if (json.isEmpty()) {
            workflow.list(terminal.console());
            return PASSED;
        }
        workflow.shares()
                .forEach(share ->
                        share.selection().plans().forEach(plan -> json.get().list(plan, share.module())));
        workflow.broken().forEach(json.get()::binaryBroken);
        json.get().flush();
        workflow.broken().forEach(broken -> terminal.error(broken.message()));
        return workflow.broken().isEmpty() ? PASSED : NOT_BUILT;
    }

    private int debug(Workflow workflow) {
        if (json.isEmpty()) {
            return workflow.debug() == 0 ? PASSED : FAILED;
        }
        Debuggee debuggee = workflow.debuggee();
        json.get().debuggee(debuggee.command(), debuggee.stops(), debuggee.realFolders());
        return PASSED;
    }

    private int run(Workflow workflow) {
        List<RunView> views = new ArrayList<>(List.of(viewOf(workflow)));
        if (arguments.has(Arguments.REPORTS)) {
            Workspace first = workflow.shares().get(0).workspace();
            views.add(new XmlReports(
                    here.resolve(requireNonNull(arguments.own().get(Arguments.REPORTS))),
                    new Repository(first.project().baseDirectory()),
                    binary -> JavaNames.marker(binary, first.settings())));
        }
        Totals totals = workflow.run(views, terminal.console(), new Cancellation());
        return !workflow.broken().isEmpty() ? NOT_BUILT : totals.failed() ? FAILED : PASSED;
    }

    private RunView viewOf(Workflow workflow) {
        return json.isPresent() ? json.get() : workflow.summary(terminal.console());
    }

    /** Ends only with the process. */
    private void watch() {
        arguments.properties().putIfAbsent(Setting.ONLY.key(), "changed");
        Map<String, Workspace> workspaces = projects.workspaces();
        try (Changes changes = new Changes()) {
            while (true) {
                workspaces.values().forEach(changes::watch);
                json.ifPresent(JsonView::building);
                try {
                    workspaces = projects.workspaces();
                    int unused = perform(workspaces, workflow -> {
                        changes.watchBinariesOf(workflow);
                        return workflow.runFailedFirst(List.of(viewOf(workflow)), terminal.console())
                                        .failed()
                                ? FAILED
                                : PASSED;
                    });
                } catch (BridgeException e) {
                    int unused = stop(e, List.of(here), terminal, json);
                }
                terminal.info("Waiting for changes. Ctrl-C ends this.");
                changes.await();
            }
        }
    }
}
