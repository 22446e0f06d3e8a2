package dev.boostbridge.engine.workflow;

import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.report.Annotations;
import dev.boostbridge.engine.report.HtmlPage;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The views that the settings and the environment ask for, beside the console or the JSON. */
public final class Views {
    private Views() {}

    /** A relative path starts from {@code here}. */
    public static Consumer<Event> askedFor(Workspace workspace, Path here, Console console) {
        Repository repository = new Repository(workspace.project().baseDirectory());
        Consumer<Event> views =
                Annotations.areWanted() ? new Results(new Annotations(repository, console::line)) : event -> {};
        return views.andThen(HtmlPage.ifAskedFor(workspace.settings(), here, repository, workspace.notices()));
    }
}
