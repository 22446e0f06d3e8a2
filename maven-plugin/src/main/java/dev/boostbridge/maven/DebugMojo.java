package dev.boostbridge.maven;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.debug.DebugSession;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugins.annotations.Mojo;

/** Runs the selection under gdb or lldb, stopped at the start of each selected case, or waits under gdbserver. */
@Mojo(name = "debug", requiresProject = false, threadSafe = true)
public final class DebugMojo extends SelectingMojo {
    private record Candidate(Share share, Plan plan) {}

    @Override
    void perform(List<Share> shares) {
        List<Candidate> runnable = shares.stream()
                .flatMap(share -> share.plans().stream().map(plan -> new Candidate(share, plan)))
                .filter(candidate -> !candidate.plan().runnable().isEmpty())
                .toList();
        if (runnable.isEmpty()) {
            requireNoneBroken(shares);
            throw new BridgeException(
                    "There is nothing to debug: every selected case is skipped. Name a disabled case itself to run it.");
        }
        if (runnable.size() > 1) {
            throw new BridgeException("A debugger takes one binary, but the selection is in "
                    + runnable.stream()
                            .map(candidate -> candidate.plan().module().id()
                                    + (shares.size() > 1
                                            ? " of " + candidate.share().module()
                                            : ""))
                            .collect(joining(", "))
                    + ". Choose one with -Dtest=BINARY#CASE" + (shares.size() > 1 ? ", or a module with -pl." : "."));
        }
        debug(runnable.get(0).share().workspace(), runnable.get(0).plan());
    }

    private void debug(Workspace workspace, Plan plan) {
        Set<Unit> prerequisites = plan.runnable().stream()
                .flatMap(unit -> unit.prerequisites().stream())
                .collect(toSet());
        List<Location> stops = plan.runnable().stream()
                .filter(unit -> !prerequisites.contains(unit))
                .limit(DebugSession.BREAKPOINTS)
                .map(unit -> workspace.sources().bodyOf(unit, plan.tree()))
                .filter(Location::isKnown)
                .distinct()
                .toList();
        int code = new DebugSession(plan, workspace.settings(), new MavenNotices(getLog()))
                .run(stops, workspace.project());
        if (code != 0) {
            throw new BridgeException("The debugger ended with exit code " + code + ".");
        }
    }
}
