package dev.boostbridge.engine.session;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.console.ConsoleView;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.page.HtmlPage;
import dev.boostbridge.engine.page.PageFile;
import dev.boostbridge.engine.report.Annotations;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.report.XmlReports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Who hears of a run.
 *
 * @param view the caller's own, such as the console or JUnit's listener
 * @param lines takes the lines that a CI system reads
 * @param call see {@link Console#call}
 * @param here where a relative path to the page starts from; nothing if the caller writes the page itself
 * @param announcesFailures whether failures need a notice, since the view shows them only late
 * @param shared the outputs of a build that goes on after this run, and closes them itself
 */
public record Audience(
        Consumer<Event> view,
        Notices notices,
        Consumer<String> lines,
        List<String> call,
        Optional<Path> here,
        boolean announcesFailures,
        Optional<SharedOutputs> shared) {
    public Audience(
            Consumer<Event> view,
            Notices notices,
            Consumer<String> lines,
            List<String> call,
            Optional<Path> here,
            boolean announcesFailures) {
        this(view, notices, lines, call, here, announcesFailures, Optional.empty());
    }

    /** The console or the JSON, and the reports. The run is cancelled if nothing reads its output any more. */
    static Audience at(Display display, Project project, Cancellation cancellation) {
        Consumer<Event> shown = display.json().isPresent()
                ? display.json().get()
                : new ConsoleView(display.console(), project.settings());
        Consumer<Event> view = shown.andThen(event -> {
            if (event instanceof Event.Aborted aborted) {
                display.error(aborted.message());
            }
            if (display.isClosed()) {
                cancellation.cancel(Stop.CLOSED_OUTPUT);
            }
        });
        if (display.reports().isPresent()) {
            view = view.andThen(
                    new Results(new XmlReports(display.reports().get(), new Repository(project.baseDirectory()))));
        }
        return new Audience(
                view, display, display.console()::line, display.console().call(), Optional.of(display.here()), false);
    }

    /** The call for a run that a launcher has started, which nobody has typed. */
    public static List<String> callFor(Project project) {
        Wording wording = project.hasPom() ? Wording.MAVEN : Wording.COMMAND;
        List<String> call = new ArrayList<>(List.of(wording.either(Console.MAVEN, Console.COMMAND)));
        for (Setting<?> setting : Setting.with(Setting.Trait.CHOOSES_BINARIES)) {
            Optional.ofNullable(project.configuration().properties().get(setting.key()))
                    .filter(value -> project.settings().given(setting).isPresent())
                    .ifPresent(value -> call.add(wording.set(setting, value)));
        }
        return call;
    }

    public Audience sharing(SharedOutputs outputs) {
        return new Audience(view, notices, lines, call, here, announcesFailures, Optional.of(outputs));
    }

    Audience and(Consumer<Event> further) {
        return new Audience(view.andThen(further), notices, lines, call, here, announcesFailures, shared);
    }

    /** The caller's view, and those that the settings and the environment ask for. An earlier page is withdrawn. */
    Consumer<Event> views(Project project) {
        Repository repository = new Repository(project.baseDirectory());
        Consumer<Event> views = Annotations.areWanted() ? view.andThen(annotations(repository)) : view;
        Optional<PageFile> page = here.isEmpty() ? Optional.empty() : PageFile.of(project.settings(), here.get());
        page.ifPresent(PageFile::await);
        return page.isEmpty()
                ? views
                : views.andThen(
                        HtmlPage.at(page.get(), new HtmlPage.Subject(project.name(), repository, call), notices));
    }

    private Consumer<Event> annotations(Repository repository) {
        return shared.isPresent()
                ? new Results(new Annotations(repository, shared.get().annotations(), lines))
                : Annotations.ofOneRun(repository, lines);
    }
}
