package dev.boostbridge.engine.session;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Question;
import dev.boostbridge.engine.workspace.BuildDescription;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Notes what a run has tested, for those who read of it elsewhere. */
final class Provenance {
    private Provenance() {}

    static List<Event.Noted> of(ProjectSelection selected) {
        Project project = selected.project();
        List<Event.Noted> notes = new ArrayList<>();
        notes.add(new Event.Noted(project.name(), "Build", BuildDescription.of(project, selected.inventory()), ""));
        // A run that is not passed on does not wait for git.
        if (project.settings().given(Setting.HTML).isPresent()
                || project.settings().given(Setting.RECORD).isPresent()) {
            Question.ask(new Command(List.of("git", "rev-parse", "--short", "HEAD"), project.baseDirectory(), Map.of()))
                    .ifPresent(commit -> notes.add(new Event.Noted(project.name(), "Commit", commit.strip(), "")));
        }
        return notes;
    }
}
