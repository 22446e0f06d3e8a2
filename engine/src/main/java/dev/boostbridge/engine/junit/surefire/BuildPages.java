package dev.boostbridge.engine.junit.surefire;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.Replay;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.page.HtmlPage;
import dev.boostbridge.engine.page.PageFile;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.session.EarlierOutputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The pages of a Maven build. One that several modules share does not pass for whole until all of them are on it. */
final class BuildPages {
    private final Optional<Path> root;
    private final Map<PageFile, Set<Path>> awaitedModules = new HashMap<>();
    private final Map<PageFile, Page> pages = new HashMap<>();

    private record Page(HtmlPage.Subject subject, List<Journal> journals) {}

    /** A relative page is written in the root for all modules, beside each one's own. */
    BuildPages(Optional<Path> root) {
        this.root = root;
    }

    /** The module is to be tested, with these settings among others. */
    void expect(Path module, Map<String, String> given) {
        EarlierOutputs own = EarlierOutputs.guess(module, given);
        own.withdraw();
        Optional<PageFile> shared =
                root.flatMap(folder -> EarlierOutputs.guess(folder, given).page());
        shared.ifPresent(PageFile::await);
        Stream.concat(own.page().stream(), shared.stream())
                .forEach(file -> awaitedModules
                        .computeIfAbsent(file, key -> new HashSet<>())
                        .add(module));
    }

    /** Takes a module's finished journal, and writes each page that it belongs on anew. */
    void add(Project project, Journal journal, Notices notices) {
        Stream.concat(Stream.of(project.baseDirectory()), root.stream())
                .flatMap(folder -> PageFile.of(project.settings(), folder).stream())
                .distinct()
                .forEach(file -> {
                    HtmlPage.Subject subject = new HtmlPage.Subject(
                            project.name(), new Repository(project.baseDirectory()), List.of(Console.MAVEN));
                    Page page = pages.computeIfAbsent(file, key -> new Page(subject, new ArrayList<>()));
                    page.journals().add(journal);
                    awaitedBy(file).remove(project.baseDirectory());
                    write(file, page, notices);
                });
    }

    /** The journals have changed. */
    void rewrite(Notices notices) {
        pages.forEach((file, page) -> write(file, page, notices));
    }

    /** No further module will come. A page that none has come to gets the reason. */
    void end(String whyNone) {
        for (PageFile file : List.copyOf(awaitedModules.keySet())) {
            boolean wasWhole = awaitedBy(file).isEmpty();
            awaitedModules.remove(file);
            Page page = pages.get(file);
            if (page == null) {
                file.abandon(whyNone);
            } else if (!wasWhole) {
                write(file, page, Notices.NONE);
            }
        }
    }

    private Set<Path> awaitedBy(PageFile file) {
        return awaitedModules.getOrDefault(file, new HashSet<>());
    }

    private void write(PageFile file, Page page, Notices notices) {
        Consumer<Event> view = HtmlPage.at(file, page.subject(), notices);
        if (!awaitedBy(file).isEmpty()) {
            view.accept(new Event.Aborted(
                    "Further modules were still to be tested. The build is under way, or it was killed.",
                    List.of(),
                    false));
        }
        Replay.tell(page.journals(), view);
    }
}
