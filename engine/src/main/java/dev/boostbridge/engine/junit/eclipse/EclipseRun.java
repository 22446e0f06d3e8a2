package dev.boostbridge.engine.junit.eclipse;

import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.UniqueIds;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** What is special about Eclipse's runner: it asks once for each class of a project, and it opens only Java. */
public final class EclipseRun {
    public static final String FAILURE_NAMES = "org.eclipse.jdt.junit5.runtime.failureNames";

    // Each case, with the query that asked for it first. One JVM makes one run.
    private static final Map<String, Query> OWNERS = new ConcurrentHashMap<>();

    private EclipseRun() {}

    /** Leaves out the cases that another class of this run stands for. Prerequisites run wherever they are needed. */
    public static Plan withoutRepeats(Plan plan, Query query) {
        Set<Unit> own = plan.tree()
                .withPrerequisites(plan.cases().stream()
                        .filter(unit -> OWNERS.computeIfAbsent(
                                        UniqueIds.of(plan.module().id(), unit), id -> query)
                                .equals(query))
                        .toList());
        return plan.only(own::contains);
    }

    public static Optional<Mirrors> mirrors(Workspace workspace, Inventory inventory) {
        Mirrors mirrors = Mirrors.write(workspace, inventory);
        if (Mirrors.areOnBuildPath(workspace.project())) {
            return Optional.of(mirrors);
        }
        workspace
                .notices()
                .info(
                        "For a double-click to show C++, refresh the project and choose Build Path > Use as Source Folder on "
                                + Mirrors.folderOf(workspace.project()));
        return Optional.empty();
    }

    /** "Failures First" names the methods that stood for the failed cases. */
    public static Predicate<TestDescriptor> failedBefore(String failureNames) {
        Set<String> names = new HashSet<>(List.of(failureNames.split(";", -1)));
        return descriptor -> descriptor.getSource().orElse(null) instanceof MethodSource method
                && names.contains(method.getMethodName() + "(" + method.getClassName() + ")");
    }
}
