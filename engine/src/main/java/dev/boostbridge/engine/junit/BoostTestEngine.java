package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.os.Cancellation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;

/** The engine {@code boost-test}. Launchers find it as a service. */
public final class BoostTestEngine implements TestEngine {
    static final String ID = "boost-test";

    private final Optional<Habits> habits;

    public BoostTestEngine() {
        habits = Optional.empty();
    }

    /** Takes any caller for a launcher with these habits. */
    BoostTestEngine(Habits habits) {
        this.habits = Optional.of(habits);
    }

    @Override
    public String getId() {
        return ID;
    }

    @Override
    public Optional<String> getGroupId() {
        return Optional.of("dev.boostbridge");
    }

    @Override
    public Optional<String> getArtifactId() {
        return Optional.of("boost-test-engine");
    }

    @Override
    public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId uniqueId) {
        RootDescriptor root = new RootDescriptor(uniqueId, habits.orElseGet(Launchers::habitsOfCaller));
        Selectors selectors = new Selectors(request, uniqueId, root.habits().furtherIds(request));
        try {
            root.habits().discover(selectors, root);
        } catch (BridgeException e) {
            Location place =
                    e.faults().isEmpty() ? Location.UNKNOWN : e.faults().get(0).location();
            Optional<TestSource> source = new FileSources()
                    .at(place)
                    .or(ProjectFolders::buildFile)
                    .filter(found -> root.habits().opensFiles());
            root.addChild(
                    new ProblemDescriptor(uniqueId, ID, List.of(Fault.of(Fault.Cause.TOOL, e.getMessage())), source));
        }
        return root;
    }

    @Override
    public void execute(ExecutionRequest request) {
        MissRememberingLoader.around(new Execution(request, cancellationOf(request))::run);
    }

    /** Only JUnit 6 has the token. */
    private static Cancellation cancellationOf(ExecutionRequest request) {
        try {
            Method getter = ExecutionRequest.class.getMethod("getCancellationToken");
            Object token = getter.invoke(request);
            Method isRequested = getter.getReturnType().getMethod("isCancellationRequested");
            return Cancellation.when(() -> {
                try {
                    return (Boolean) isRequested.invoke(token);
                } catch (ReflectiveOperationException e) {
                    throw new LinkageError("Cannot ask JUnit's cancellation token", e);
                }
            });
        } catch (ReflectiveOperationException e) {
            return new Cancellation();
        }
    }
}
