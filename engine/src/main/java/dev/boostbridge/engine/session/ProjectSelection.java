package dev.boostbridge.engine.session;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.impact.DueCases;
import dev.boostbridge.engine.impact.Effort;
import dev.boostbridge.engine.impact.Inputs;
import dev.boostbridge.engine.impact.NotedInputs;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.select.Misses;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.workspace.Records;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What a run takes from one project.
 *
 * @param plans those of the selection, unless a launcher's filters have narrowed them
 * @param whole what all parts of a divided run are to take together
 * @param decision by which {@code only=changed} has left cases out
 */
public record ProjectSelection(
        Workspace workspace, Selection selection, List<Plan> plans, List<Plan> whole, Optional<DueCases> decision) {
    public ProjectSelection(Workspace workspace, Selection selection) {
        this(workspace, selection, selection.plans(), selection.whole(), Optional.empty());
    }

    public static ProjectSelection of(Workspace workspace, Inventory inventory, Query query) {
        return of(workspace, workspace.select(inventory, query));
    }

    /** Leaves out what {@code only} allows. */
    public static ProjectSelection of(Workspace workspace, Selection selection) {
        Inventory inventory = selection.inventory();
        Optional<Setting.Only> only = workspace.settings().given(Setting.ONLY);
        if (only.isEmpty()) {
            return new ProjectSelection(workspace, selection);
        }
        Project project = workspace.project();
        History history = Records.historyOf(project);
        if (only.get() == Setting.Only.FAILED) {
            selection.narrow(plan -> plan.narrowedTo(history.failedOf(plan)));
            return new ProjectSelection(workspace, selection);
        }
        Inputs inputs = Inputs.take(workspace, inventory, Effort.DECIDING);
        DueCases due = new DueCases(
                history, inputs, () -> workspace.buildFiles(inventory).inputs());
        selection.narrow(due::changedOf);
        due.explain(workspace.notices(), project.baseDirectory());
        return new ProjectSelection(workspace, selection, selection.plans(), selection.whole(), Optional.of(due));
    }

    /** Builds, lists and selects in each project. The query has to match in only one. */
    static List<ProjectSelection> inEach(
            List<Project> projects, Query query, Notices notices, Cancellation cancellation) {
        List<ProjectSelection> all = new ArrayList<>();
        for (Project project : projects) {
            Workspace workspace = new Workspace(project, notices);
            all.add(of(workspace, workspace.inventory(query, cancellation), query));
        }
        Misses.of(all.stream().map(ProjectSelection::selection).toList(), term -> false)
                .report(notices);
        if (all.stream().allMatch(selected -> selected.plans().isEmpty())) {
            all.get(0).sayIfNothingIsDue();
        }
        return all;
    }

    public void sayIfNothingIsDue() {
        project()
                .settings()
                .given(Setting.ONLY)
                .filter(only -> plans.isEmpty())
                .ifPresent(only -> workspace.notices().info(Misses.nothingDue(only)));
    }

    /** Just before the cases run. */
    Optional<NotedInputs> noteInputs() {
        if (decision.isPresent()) {
            return decision.get().note(plans);
        }
        return plans.isEmpty()
                ? Optional.empty()
                : Inputs.take(workspace, inventory(), Effort.toRecord(plans)).note(plans);
    }

    public Project project() {
        return workspace.project();
    }

    public Inventory inventory() {
        return selection.inventory();
    }

    public ProjectSelection withPlans(List<Plan> narrower) {
        return new ProjectSelection(workspace, selection, narrower, whole, decision);
    }

    /** For a choice that leaves the same cases out on every machine. */
    public ProjectSelection narrowingWhole(UnaryOperator<Plan> choice) {
        List<Plan> chosen = whole.stream()
                .map(choice)
                .filter(plan -> !plan.cases().isEmpty())
                .toList();
        return new ProjectSelection(workspace, selection, plans, chosen, decision);
    }
}
