package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.junit.surefire.Handoff;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.session.Audience;
import dev.boostbridge.engine.session.ProjectSelection;
import dev.boostbridge.engine.session.Session;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.List;
import java.util.Optional;

/** What discovery leaves for the execution. */
sealed interface Discovered {
    Workspace workspace();

    /** How often the launcher will ask for a failed test again. */
    int reruns();

    /** Runs what the launcher's filters have left. Throws for a failure that the tree does not show. */
    void run(List<Plan> plans, Audience audience, Cancellation cancellation);

    /** The plugin has the session, which spans all of Surefire's JVMs. */
    record InFork(Handoff.Run run, ProjectSelection selected) implements Discovered {
        @Override
        public Workspace workspace() {
            return selected.workspace();
        }

        @Override
        public int reruns() {
            return run.reruns();
        }

        @Override
        public void run(List<Plan> plans, Audience audience, Cancellation cancellation) {
            Session.join(run.journal(), selected.withPlans(plans), audience, cancellation);
        }
    }

    /**
     * The engine has a session of its own.
     *
     * @param selected nothing if discovery has failed before it could select
     * @param failure of the build or the selection, which the tree shows as a test
     */
    record Alone(
            Workspace workspace, Query query, Optional<ProjectSelection> selected, Optional<BridgeException> failure)
            implements Discovered {
        @Override
        public int reruns() {
            return 0;
        }

        @Override
        public void run(List<Plan> plans, Audience audience, Cancellation cancellation) {
            // Eclipse asks once for each class, and a request with nothing new must not replace the last run.
            if (plans.isEmpty()
                    && failure.isEmpty()
                    && selected.orElseThrow().selection().broken().isEmpty()) {
                return;
            }
            Totals totals = Session.perform(List.of(workspace.project()), query, audience, cancellation, session -> {
                selected.ifPresent(all -> session.run(all.withPlans(plans)));
                failure.ifPresent(cause -> {
                    throw cause;
                });
            });
            if (totals.abort().isPresent() && failure.isEmpty()) {
                throw new BridgeException(totals.whyItFailed());
            }
        }
    }
}
