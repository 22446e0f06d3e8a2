package dev.boostbridge.engine.junit.surefire;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.junit.eclipse.Mirrors;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Builds and lists a module for its executions. */
final class Listings {
    private Optional<Prepared> prepared = Optional.empty();

    private record Prepared(Map<String, String> environment, Query reach, Inventory inventory) {}

    /** Does the work now, for the execution that is expected to come next. Named binaries may be built later still. */
    void prepare(Workspace workspace, Demand demand) {
        Project project = workspace.project();
        if (project.builds() || Mirrors.isEclipseProject(project)) {
            prepared = Optional.of(
                    new Prepared(project.configuration().environment(), demand.reach(), take(workspace, demand)));
        }
    }

    /** Another goal has run, and may have changed what was built. */
    void expire() {
        prepared = Optional.empty();
    }

    Inventory take(Workspace workspace, Demand demand) {
        Optional<Prepared> fitting = prepared.filter(known -> known.reach().equals(demand.reach())
                && known.environment()
                        .equals(workspace.project().configuration().environment()));
        expire();
        if (fitting.isPresent()) {
            return fitting.get().inventory();
        }
        Inventory inventory =
                demand.mayBeJavaOnly() ? leniently(workspace, demand.reach()) : workspace.inventory(demand.reach());
        if (Mirrors.isEclipseProject(workspace.project())) {
            Mirrors.write(workspace, inventory);
        }
        return inventory;
    }

    /** The binaries need not work for a Java test to run. */
    private static Inventory leniently(Workspace workspace, Query query) {
        String consequence = "\n-Dtest matches Java tests, so these run without it.";
        try {
            Inventory inventory = workspace.inventory(query);
            inventory.broken().forEach(broken -> workspace.notices().warn(broken.message() + consequence));
            return new Inventory(inventory.modules(), List.of(), inventory.cmakeDirectory());
        } catch (BridgeException e) {
            if (workspace.project().builds()) {
                throw e; // The Java tests may load what failed to build.
            }
            workspace.notices().warn(e.getMessage() + consequence);
            return Inventory.EMPTY;
        }
    }
}
