package dev.boostbridge.engine.session;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.journal.Census;
import dev.boostbridge.engine.journal.RecordWriter;
import dev.boostbridge.engine.model.CaseSum;
import dev.boostbridge.engine.model.Plan;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Notes what a run is to test in one project, over all its selections: Maven makes one for each execution of Surefire. */
final class CensusTaker implements Consumer<Event> {
    private final String project;
    private final RecordWriter record;
    private final Map<String, Selected> binaries = new LinkedHashMap<>();
    private final Set<Long> planned = new HashSet<>();
    private Optional<Long> durations = Optional.empty();

    private record Selected(CaseSum tree, Set<Long> marks, long files) {}

    CensusTaker(String project, RecordWriter record) {
        this.project = project;
        this.record = record;
    }

    void add(ProjectSelection selected) {
        boolean isDivided = selected.project().settings().shard().isPresent();
        durations = Optional.of(selected.workspace().givenTimes().checksum());
        for (Plan plan : isDivided ? selected.whole() : selected.plans()) {
            String id = plan.module().id();
            Selected known = binaries.computeIfAbsent(
                    id,
                    key -> new Selected(
                            CaseSum.of(plan.tree()),
                            new HashSet<>(),
                            isDivided ? checksumOf(programsOf(plan, selected.project())) : 0));
            plan.cases().forEach(unit -> known.marks().add(CaseSum.markOf(id, unit)));
        }
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.Planned plan
                && plan.binary().name().project().equals(project)) {
            plan.binary()
                    .cases()
                    .forEach(unit -> planned.add(CaseSum.markOf(plan.binary().id(), unit)));
        }
    }

    /** Writes nothing for a run that has not come as far as a selection. */
    void end() {
        Map<String, Census.OfBinary> counted = new LinkedHashMap<>();
        binaries.forEach((id, binary) -> {
            counted.put(id, new Census.OfBinary(binary.tree(), CaseSum.ofMarks(binary.marks()), binary.files()));
            binary.marks().forEach(planned::remove);
        });
        durations.ifPresent(checksum -> record.write(new Census(project, checksum, counted, planned)));
    }

    /** Of plain commands, those that are the project's own. The system's may differ between machines. */
    private static List<Path> programsOf(Plan plan, Project project) {
        if (!plan.module().isCommands()) {
            return plan.binary().files();
        }
        List<Path> folders = List.of(plan.binary().executable(), project.cmake().sourceDirectory());
        return plan.cases().stream()
                .flatMap(unit -> plan.module().claims().of(unit).stream())
                .flatMap(claim -> claim.entry().files().limit(1))
                .filter(file -> folders.stream().anyMatch(file::startsWith))
                .distinct()
                .toList();
    }

    /** In any order, since their paths decide that. */
    private static long checksumOf(List<Path> files) {
        long sum = 0;
        for (Path file : files) {
            try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
                in.transferTo(OutputStream.nullOutputStream());
                sum += in.getChecksum().getValue();
            } catch (IOException e) {
                // A file that is missing fails its cases.
            }
        }
        return sum;
    }
}
