package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.console.Progress;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;

/** Runs what discovery has left in the tree. */
final class Execution {
    private final RootDescriptor root;
    private final Events events;

    Execution(RootDescriptor root, EngineExecutionListener listener) {
        this.root = root;
        this.events = new Events(root, listener);
    }

    void run() {
        events.open(root);
        List<Plan> plans = new ArrayList<>();
        for (TestDescriptor child : List.copyOf(root.getChildren())) {
            Optional<Plan> plan = child instanceof BinaryDescriptor binary ? binary.remainingPlan() : Optional.empty();
            plan.ifPresentOrElse(plans::add, () -> events.reportProblems(child));
        }
        try {
            root.workspace().filter(workspace -> !plans.isEmpty()).ifPresent(workspace -> {
                try (Progress progress = new Progress(plans, true, CallingTool.CONSOLE, events)) {
                    workspace.run(plans, progress);
                }
            });
            events.close(root, TestExecutionResult.successful());
        } catch (BridgeException e) {
            events.close(root, TestExecutionResult.failed(e));
        }
    }
}
