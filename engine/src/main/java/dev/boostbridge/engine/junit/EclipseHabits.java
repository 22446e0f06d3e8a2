package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.junit.eclipse.EclipseRun;
import dev.boostbridge.engine.junit.eclipse.Mirrors;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;

/** Eclipse asks once for each class of a project, and opens only Java. */
final class EclipseHabits extends Habits {
    private Optional<Mirrors> mirrors = Optional.empty();

    @Override
    Plan ofClasses(Plan plan, Query query) {
        return EclipseRun.withoutRepeats(plan, query);
    }

    @Override
    boolean opensFiles() {
        return false;
    }

    @Override
    StandIns standIns(Workspace workspace, Inventory inventory, StandIns stubs, String anchor) {
        mirrors = EclipseRun.mirrors(workspace, inventory);
        return mirrors.map(StandIns::in).orElse(StandIns.NONE).or(stubs).or(StandIns.under(anchor));
    }

    @Override
    List<TestDescriptor> inOrder(List<TestDescriptor> binaries, ExecutionRequest request) {
        Predicate<TestDescriptor> hasFailed = EclipseRun.failedBefore(request.getConfigurationParameters()
                .get(EclipseRun.FAILURE_NAMES)
                .orElse(""));
        return binaries.stream()
                .sorted(Comparator.comparing(
                        binary -> binary.getDescendants().stream().noneMatch(hasFailed)))
                .toList();
    }

    /** In its narrow view a path would push the check out of sight. */
    @Override
    String message(Fault fault) {
        return fault.text();
    }

    @Override
    StackTraceElement frame(Repository repository, String binary, String function, Location place) {
        Mirrors.Member member =
                mirrors.flatMap(all -> all.memberAt(place)).orElse(new Mirrors.Member(binary, function));
        return super.frame(repository, member.className(), member.method(), place);
    }
}
