package dev.boostbridge.engine.workflow;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.console.TreeView;
import dev.boostbridge.engine.debug.DebugSession;
import dev.boostbridge.engine.debug.Debuggee;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.select.Misses;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Builds, lists and selects in each module, and then does what a goal is for. A selection has to match in only one module. */
public final class Workflow {
    private final List<ModuleSelection> modules;
    private final boolean namesModules;

    /** The cases of one binary, in the module that they belong to. */
    private record Chosen(ModuleSelection module, Plan plan) {}

    private Workflow(List<ModuleSelection> modules, boolean namesModules) {
        this.modules = modules;
        this.namesModules = namesModules;
    }

    /** Takes at least one module, each under its name. */
    public static Workflow select(
            Map<String, Workspace> workspaces, Query query, boolean namesModules, Cancellation cancellation) {
        List<ModuleSelection> modules = new ArrayList<>();
        workspaces.forEach((name, workspace) -> modules.add(new ModuleSelection(
                name, workspace, workspace.select(workspace.inventory(query, cancellation), query))));
        Workspace first = modules.get(0).workspace();
        Misses.of(modules.stream().map(ModuleSelection::selection).toList(), term -> false)
                .report(first.notices());
        if (modules.stream().allMatch(module -> module.selection().plans().isEmpty())) {
            first.settings()
                    .given(Setting.ONLY)
                    .ifPresent(only -> first.notices().info(Misses.nothingDue(only)));
        }
        return new Workflow(modules, namesModules);
    }

    public List<ModuleSelection> modules() {
        return modules;
    }

    public void requireNoneBroken() {
        String messages = modules.stream()
                .flatMap(module -> module.selection().broken().stream())
                .map(BrokenBinary::message)
                .collect(joining("\n"));
        if (!messages.isEmpty()) {
            throw new BridgeException(messages);
        }
    }

    public void list(Console console) {
        for (ModuleSelection module : modules) {
            Workspace workspace = module.workspace();
            List<Plan> plans = module.selection().plans();
            if (plans.isEmpty()) {
                continue;
            }
            if (namesModules) {
                workspace.notices().info("In module " + module.name());
            }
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

    /** Returns the debugger's exit code. */
    public int debug() {
        Chosen chosen = onlyBinary("debug");
        Workspace workspace = chosen.module().workspace();
        return new DebugSession(chosen.plan(), workspace.settings(), workspace.notices())
                .run(debuggee(), workspace.project());
    }

    public Debuggee debuggee() {
        Chosen chosen = onlyBinary("debug");
        return Debuggee.of(chosen.plan(), chosen.module().workspace().lookup().sources());
    }

    /** Returns whether it has found culprits. */
    public boolean bisect(Console console) {
        Chosen chosen = onlyBinary("bisect");
        return new Bisection(
                        chosen.module().workspace(), chosen.module().selection().inventory(), chosen.plan())
                .run(console);
    }

    private Chosen onlyBinary(String goal) {
        List<Chosen> all = modules.stream()
                .flatMap(module -> module.selection().plans().stream().map(plan -> new Chosen(module, plan)))
                .filter(chosen -> !chosen.plan().runnable().isEmpty())
                .toList();
        if (all.isEmpty()) {
            requireNoneBroken();
            throw BridgeException.usage("There is nothing to " + goal
                    + ": every selected case is skipped. Name a disabled case itself to run it.");
        }
        if (all.size() > 1) {
            throw BridgeException.usage("To " + goal + " takes one binary, but the selection is in "
                    + all.stream()
                            .map(chosen -> chosen.plan().module().id()
                                    + (namesModules ? " of " + chosen.module().name() : ""))
                            .collect(joining(", "))
                    + ". Choose one with the pattern BINARY#CASE"
                    + (namesModules
                            ? all.get(0)
                                    .module()
                                    .workspace()
                                    .settings()
                                    .wording()
                                    .either(", or a module with -pl.", ", or go to one module's folder.")
                            : "."));
        }
        Chosen one = all.get(0);
        String seed = one.module().workspace().settings().get(Setting.SHUFFLE);
        String option = Options.shuffledBy(seed.equals(Settings.NEW_SEEDS) ? Options.newSeed() : seed);
        return seed.isEmpty()
                ? one
                : new Chosen(
                        one.module(),
                        one.plan().withLaunch(one.plan().binary().launch().withOption(option)));
    }
}
