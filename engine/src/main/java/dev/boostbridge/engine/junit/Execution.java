package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.session.Audience;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;

/** Runs what discovery has left in the tree. */
final class Execution {
    private final ExecutionRequest request;
    private final RootDescriptor root;
    private final EngineExecutionListener listener;
    private final Cancellation cancellation;

    Execution(ExecutionRequest request, Cancellation cancellation) {
        this.request = request;
        this.root = (RootDescriptor) request.getRootTestDescriptor();
        this.listener = request.getEngineExecutionListener();
        this.cancellation = cancellation;
    }

    void run() {
        Optional<Discovered> discovered = root.discovered();
        Path base = discovered
                .map(found -> found.workspace().project().baseDirectory())
                .orElse(Path.of("").toAbsolutePath());
        JUnitView view = new JUnitView(
                root,
                listener,
                new Failures(root.habits(), new Repository(base)),
                discovered.map(Discovered::reruns).orElse(0));
        listener.executionStarted(root);
        List<Plan> plans = new ArrayList<>();
        for (TestDescriptor child : root.habits().inOrder(List.copyOf(root.getChildren()), request)) {
            if (child instanceof BinaryDescriptor binary && !binary.isKnown()) {
                binary.remainingPlan().ifPresent(plans::add);
            } else {
                view.reportKnown(child);
            }
        }
        try {
            discovered.ifPresent(found -> run(found, plans, view));
            listener.executionFinished(root, TestExecutionResult.successful());
        } catch (BridgeException e) {
            listener.executionFinished(root, TestExecutionResult.failed(e));
        }
    }

    private void run(Discovered discovered, List<Plan> plans, JUnitView view) {
        Workspace workspace = discovered.workspace();
        // A CI system's command counts only at the start of a line, and the launcher may have left one open.
        Consumer<String> lines = line -> StandardError.STREAM.println("\n" + line);
        root.habits()
                .follow(
                        view,
                        workspace.settings(),
                        cancellation,
                        heard -> discovered.run(
                                plans,
                                new Audience(
                                        heard,
                                        workspace.notices(),
                                        lines,
                                        Audience.callFor(workspace.project()),
                                        Optional.of(workspace.project().baseDirectory()),
                                        root.habits().showsFailuresLate()),
                                cancellation));
    }
}
