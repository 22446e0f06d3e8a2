package dev.boostbridge.engine.watch;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.console.ConsoleView;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.session.Display;
import dev.boostbridge.engine.session.ProjectSelection;
import dev.boostbridge.engine.workspace.Records;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs a few cases of each slow binary before the round proper, and shows their failures. It decides no verdict and
 * leaves no record, since a case may pass or fail only in this company.
 */
final class Glance {
    private static final int SHOWN_ON_THE_CONSOLE = 3;

    private final ProjectSelection selected;
    private final Display display;
    private int failures;

    Glance(ProjectSelection selected, Display display) {
        this.selected = selected;
        this.display = display;
    }

    void take(Cancellation round) {
        if (selected.plans().isEmpty()) {
            return;
        }
        History history = Records.historyOf(selected.project());
        List<GlancePlan> glances = selected.plans().stream()
                .flatMap(plan -> GlancePlan.of(plan, history).stream())
                .sorted(Comparator.comparing(GlancePlan::limit))
                .toList();
        for (GlancePlan glance : glances) {
            if (round.isCancelled()) {
                return;
            }
            display.status("A glance at " + glance.plan().module().id());
            long end = System.nanoTime() + glance.limit().toNanos();
            onceInOneJob()
                    .run(
                            selected.inventory(),
                            List.of(glance.plan()),
                            this::hear,
                            Cancellation.when(() -> round.isCancelled() || System.nanoTime() - end > 0));
        }
    }

    /** Cases that need a process each would fail together, so that setting stays. */
    private Workspace onceInOneJob() {
        Map<String, String> unset = new HashMap<>();
        Setting.with(Setting.Trait.SHAPES_PROCESSES).forEach(setting -> unset.put(setting.key(), ""));
        unset.remove(Setting.ISOLATION.key());
        Project project = selected.project();
        return new Workspace(project.with(project.configuration().overriddenBy(unset)), Notices.NONE);
    }

    private void hear(Event event) {
        if (event instanceof Event.CaseCorrected corrected) {
            show(corrected.asVerdict());
        } else if (event instanceof Event.CaseFinished finished
                && finished.result().failed()) {
            show(finished);
        }
    }

    private void show(Event.CaseFinished failure) {
        if (display.json().isPresent()) {
            display.json().get().glance(failure);
        } else if (++failures <= SHOWN_ON_THE_CONSOLE) {
            new ConsoleView(display.console(), selected.project().settings()).glance(failure);
        }
    }
}
