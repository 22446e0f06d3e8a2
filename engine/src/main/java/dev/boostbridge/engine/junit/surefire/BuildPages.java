package dev.boostbridge.engine.junit.surefire;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Totals;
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
    private static final String UNDER_WAY =
            "Further modules were still to be tested. The build is under way, or it was killed.";

    private final Optional<Path> root;
    private final Map<PageFile, Set<Path>> awaitedModules = new HashMap<>();
    private final Map<PageFile, Page> pages = new HashMap<>();
    private Optional<String> failedModule = Optional.empty();
    private String whyNone = "The Maven build has ended without a run of these cases.";
    private String whyPartial = "";

    private record Page(HtmlPage.Subject subject, List<String> modules, List<Journal> journals) {}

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
                    Page page =
                            pages.computeIfAbsent(file, key -> new Page(subject, new ArrayList<>(), new ArrayList<>()));
                    page.modules().add(project.name());
                    page.journals().add(journal);
                    awaitedBy(file).remove(project.baseDirectory());
                    write(file, page, notices);
                });
    }

    /** The journals have changed. */
    void rewrite(Notices notices) {
        pages.forEach((file, page) -> write(file, page, notices));
    }

    /** The build has failed, in the module with this name if that is known, and before the tests of these. */
    void failed(Optional<String> module, List<String> skipped) {
        failedModule = module;
        String failure =
                "The Maven build has failed" + module.map(name -> " in " + name).orElse("");
        whyNone = failure + " before it came to these cases. Its log says why.";
        whyPartial = skipped.isEmpty() ? "" : failure + ", before the tests of " + String.join(", ", skipped) + ".";
    }

    /** No further module will come. */
    void end() {
        awaitedModules.keySet().stream()
                .filter(file -> !pages.containsKey(file))
                .forEach(file -> file.abandon(whyNone));
        pages.forEach((file, page) -> {
            boolean isPartial = !awaitedBy(file).isEmpty();
            if (isPartial && !whyPartial.isEmpty()) {
                write(file, page, whyPartial, Notices.NONE);
            } else if (failedModule.filter(page.modules()::contains).isPresent() && isGreen(page.journals())) {
                String why = "The Maven build has failed in " + failedModule.get()
                        + ", though in no Boost.Test case. Its log says why.";
                write(file, page, why, Notices.NONE);
            } else if (isPartial) {
                write(file, page, "", Notices.NONE);
            }
        });
    }

    static boolean isGreen(List<Journal> journals) {
        Totals totals = new Totals();
        Replay.tell(journals, totals);
        return !totals.failed();
    }

    private Set<Path> awaitedBy(PageFile file) {
        return awaitedModules.getOrDefault(file, new HashSet<>());
    }

    private void write(PageFile file, Page page, Notices notices) {
        write(file, page, awaitedBy(file).isEmpty() ? "" : UNDER_WAY, notices);
    }

    /** An objection keeps the page from passing, unless it is empty. A journal's own takes its place. */
    private static void write(PageFile file, Page page, String objection, Notices notices) {
        Consumer<Event> view = HtmlPage.at(file, page.subject(), notices);
        if (!objection.isEmpty()) {
            view.accept(new Event.Aborted(objection, List.of(), false));
        }
        Replay.tell(page.journals(), view);
    }
}
