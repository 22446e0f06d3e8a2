package dev.boostbridge.engine.session;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.coverage.Coverage;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.journal.RecordWriter;
import dev.boostbridge.engine.journal.RunRecord;
import dev.boostbridge.engine.merge.Merge;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Glob;
import dev.boostbridge.engine.report.CoverageReport;
import dev.boostbridge.engine.report.Repository;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Shows the records of several machines as one run. It builds and starts nothing. */
final class MergedRun {
    private final Project project;
    private final Display display;
    private final Wording wording;

    /** The project only lends its settings, its sources and a place for the coverage. */
    MergedRun(Project project, Display display) {
        this.project = project;
        this.display = display;
        this.wording = project.settings().wording();
    }

    /** Takes paths beside those of the setting too, as a shell leaves them when it expands a glob. */
    Totals show(List<String> further) {
        List<String> names = Stream.concat(
                        project.settings().given(Setting.MERGE).orElse(List.of()).stream(), further.stream())
                .toList();
        List<RunRecord> records = filesOf(names).stream().map(RunRecord::read).toList();
        display.info("Merging " + records.size() + (records.size() == 1 ? " record" : " records"));
        Repository repository = new Repository(project.baseDirectory());
        Merge merge = new Merge(records, repository.finder(), project.settings());
        // That of an earlier merge would keep the reports red.
        display.reports()
                .ifPresent(folder -> Folders.delete(folder.resolve("TEST-" + Merge.GAPS.className() + ".xml")));
        Totals totals = new Totals();
        Consumer<Event> views = totals.andThen(
                Audience.at(display, project, Cancellation.never()).views(project));
        Optional<RecordWriter> record =
                project.fileOf(Setting.RECORD).map(file -> new RecordWriter(file, repository::pathOf, false, display));
        merge.tell(
                withCoverage(
                        merge,
                        repository,
                        record.map(writer -> writer.andThen(views)).orElse(views)),
                display);
        record.ifPresent(writer -> {
            merge.censuses().forEach(writer::write);
            writer.close();
        });
        return totals;
    }

    /** The coverage is written just before the run's end, so that the page can link to it. */
    private Consumer<Event> withCoverage(Merge merge, Repository repository, Consumer<Event> views) {
        Path site = Coverage.siteIn(project.buildDirectory());
        if (merge.hasMeasuredCoverage()) {
            Folders.delete(site);
        }
        LostCounters lost = new LostCounters();
        return lost.andThen(event -> {
            if (event instanceof Event.RunEnded && !merge.coverage().isEmpty()) {
                Folders.createIgnored(project.buildDirectory());
                String total = new CoverageReport(merge.coverage(), repository).writeTo(site);
                views.accept(Coverage.announce("", total, lost.isAny(), site, display));
            }
            views.accept(event);
        });
    }

    /** Each once. A name without a file is no error while there are others, since the merge then names the missing part. */
    private Collection<Path> filesOf(List<String> names) {
        Optional<Path> output = project.fileOf(Setting.RECORD).map(Folders::real);
        Map<Path, Path> files = new LinkedHashMap<>();
        List<String> misses = new ArrayList<>();
        for (String name : names) {
            List<Path> found = Glob.isGlob(name)
                    ? Glob.expand(project.here(), name).stream()
                            .filter(file -> !output.equals(Optional.of(Folders.real(file))))
                            .toList()
                    : Stream.of(project.here().resolve(name).normalize())
                            .filter(Files::exists)
                            .toList();
            found.forEach(file -> files.putIfAbsent(Folders.real(file), file));
            misses.addAll(found.isEmpty() ? List.of(name) : List.of());
        }
        if (output.filter(files::containsKey).isPresent()) {
            throw BridgeException.usage(wording.name(Setting.RECORD) + " would replace " + output.get()
                    + ", which is among the parts. Name another file.");
        }
        if (files.isEmpty()) {
            throw BridgeException.usage("There is no record to merge"
                    + (misses.isEmpty() ? "" : " in " + String.join(", ", misses))
                    + ". Run each part with " + wording.set(Setting.RECORD, "FILE") + ", and give those files to "
                    + wording.name(Setting.MERGE) + ".");
        }
        misses.forEach(name -> display.warn("There is no record " + name + "."));
        return files.values();
    }
}
