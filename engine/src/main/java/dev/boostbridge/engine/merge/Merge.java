package dev.boostbridge.engine.merge;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Ledger;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.journal.Census;
import dev.boostbridge.engine.journal.RunRecord;
import dev.boostbridge.engine.model.CaseSum;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.os.Clock;
import dev.boostbridge.engine.report.JavaNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Tells the records of parts as one run. It reads each twice: first for what was planned, and then event by event, so that
 * no case's output is kept. All parts are shown as if they had begun together, since neither their clocks nor their waits
 * in a queue say anything of the tests.
 */
public final class Merge {
    /** Stands for the gaps in a report. No real binary has a dash in its id. */
    public static final PlannedBinary.Name GAPS =
            new PlannedBinary.Name("", "merged-parts", JavaNames.MARKER_PACKAGE + ".merged-parts");

    private static final int CHARS_OUTSIDE_CASES = 1 << 16;

    private final List<Part> parts;
    private final UnaryOperator<String> files;
    private final BiFunction<String, String, BinaryKey> naming;
    private final Map<BinaryKey, JoinedBinary> joined = new LinkedHashMap<>();
    private final Proof proof;
    private final List<String> gaps;
    private final Map<PlannedBinary, Event.BinaryFinished> endings = new HashMap<>();
    private final Map<String, Map<Integer, Long>> coverage = new TreeMap<>();
    private final Set<Path> covering = new HashSet<>();
    private final Set<Event.Noted> notes = new HashSet<>();
    private final long start;
    private long end;

    /** @param files finds a source file of the records on this machine */
    public Merge(List<RunRecord> records, UnaryOperator<String> files, Settings settings) {
        this.parts = records.stream().map(Part::of).sorted(Part.IN_ORDER).toList();
        this.files = files;
        this.naming = BinaryKey.namingIn(parts);
        Map<BinaryKey, List<PlannedBinary>> planned = new LinkedHashMap<>();
        // A census has the order of the whole run.
        records.stream()
                .flatMap(record -> record.censuses().stream())
                .forEach(census -> census.binaries()
                        .keySet()
                        .forEach(id -> planned.putIfAbsent(naming.apply(census.project(), id), new ArrayList<>())));
        parts.stream()
                .flatMap(part -> part.record().binaries().stream())
                .forEach(binary -> planned.computeIfAbsent(keyOf(binary), key -> new ArrayList<>())
                        .add(binary));
        planned.values().removeIf(List::isEmpty);
        planned.forEach((key, binaries) -> joined.put(key, new JoinedBinary(key, binaries, files)));
        proof = new Proof(parts, naming, joined, settings);
        gaps = new ArrayList<>(proof.gaps());
        start = parts.stream()
                .flatMap(part -> part.start().stream())
                .min(Comparator.naturalOrder())
                .orElse(Clock.now());
        end = start;
    }

    /** The views hear one whole run. What keeps the parts from being one is told as the problems of {@link #GAPS}. */
    public void tell(Consumer<Event> views, Notices notices) {
        proof.doubts().forEach(notices::warn);
        views.accept(new Event.RunStarted(
                "",
                start,
                0,
                List.of(),
                "",
                parts.stream()
                        .flatMap(part -> part.machines().stream())
                        .distinct()
                        .toList(),
                parts.stream()
                        .flatMap(part -> part.record().starts().stream())
                        .map(Event.RunStarted::call)
                        .findFirst()
                        .orElse(List.of())));
        Ledger ledger = new Ledger(views, () -> {
            if (gaps.isEmpty()) {
                gaps.add("A part has ended without a verdict for each of its cases. They are skipped, as cut off.");
            }
            return Optional.of(Stop.CUT_OFF);
        });
        joined.values().forEach(binary -> ledger.accept(new Event.Planned(binary.binary())));
        parts.forEach(part -> retell(part, ledger));
        for (JoinedBinary binary : joined.values()) {
            Optional.ofNullable(endings.remove(binary.binary())).ifPresent(ledger);
        }
        ledger.settle(end);
        tellGaps(ledger);
        coverage.forEach((file, hits) -> views.accept(new Event.Covered(file, hits)));
        warnOfUncovered(notices);
        views.accept(new Event.RunEnded(Optional.of(Stop.NOT_WHOLE).filter(stop -> !gaps.isEmpty()), 0, end));
    }

    /** Whether any part was to, even if it has not come so far. */
    public boolean hasMeasuredCoverage() {
        return parts.stream().anyMatch(part -> part.wasGiven(Setting.COVERAGE));
    }

    /** How often each line has run in all parts together, once they are told. */
    public Map<String, Map<Integer, Long>> coverage() {
        return coverage;
    }

    /** For a record of the merged run. */
    public List<Census> censuses() {
        Map<String, Map<String, Census.OfBinary>> projects = new LinkedHashMap<>();
        joined.forEach((key, binary) -> projects.computeIfAbsent(key.project(), name -> new LinkedHashMap<>())
                .put(key.id(), new Census.OfBinary(CaseSum.NONE, binary.sumWithout(Set.of()), 0)));
        return projects.entrySet().stream()
                .map(project -> new Census(project.getKey(), 0, project.getValue(), Set.of()))
                .toList();
    }

    private void retell(Part part, Ledger ledger) {
        long shift = start - part.start().orElse(start);
        Retelling retelling = new Retelling(
                part.machine(), shift, binary -> Optional.ofNullable(joined.get(keyOf(binary))), files, event -> {
                    if (event instanceof Event.BinaryFinished finished) {
                        endings.merge(finished.binary(), endingOf(finished, finished), Merge::endingOf);
                    } else {
                        ledger.accept(event);
                    }
                    if (event instanceof Event.CaseFinished finished) {
                        end = Math.max(end, finished.at());
                    }
                });
        boolean isRead = part.record().tell(retelling.andThen(event -> {
            // A note with a file speaks of that machine alone.
            if (event instanceof Event.Noted note && note.file().isEmpty() && notes.add(note)) {
                ledger.accept(note);
            } else if (event instanceof Event.Covered covered) {
                covering.add(part.record().file());
                Map<Integer, Long> hits =
                        coverage.computeIfAbsent(files.apply(covered.file()), file -> new TreeMap<>());
                covered.hitsByLine().forEach((line, count) -> hits.merge(line, count, Long::sum));
            }
        }));
        part.record().ends().forEach(ended -> end = Math.max(end, ended.at() + shift));
        if (!isRead && part.flaw().isEmpty()) {
            gaps.add("This release cannot read all of " + part.name() + ". Merge with the release that has run it.");
        }
    }

    /** Each part prints much the same outside its cases, so a text that is there already is not added. */
    private static Event.BinaryFinished endingOf(Event.BinaryFinished one, Event.BinaryFinished other) {
        String output = one.output().contains(other.output()) ? one.output() : one.output() + other.output();
        return new Event.BinaryFinished(
                one.binary(),
                List.of(),
                output.length() <= CHARS_OUTSIDE_CASES
                        ? output
                        : "[... cut ...]\n" + output.substring(output.length() - CHARS_OUTSIDE_CASES),
                Math.max(one.at(), other.at()));
    }

    private void tellGaps(Ledger ledger) {
        if (!gaps.isEmpty()) {
            PlannedBinary binary = new PlannedBinary(GAPS, List.of(), 0, false);
            ledger.accept(new Event.Planned(binary));
            gaps.forEach(gap -> ledger.accept(
                    new Event.ProblemFound(binary, Fault.of(Fault.Cause.NO_EVIDENCE, gap), List.of(), end)));
            ledger.settle(end);
        }
    }

    private void warnOfUncovered(Notices notices) {
        String names = parts.stream()
                .filter(part -> !part.record().binaries().isEmpty()
                        && !covering.contains(part.record().file()))
                .map(Part::name)
                .collect(joining(", "));
        if (!covering.isEmpty() && !names.isEmpty()) {
            notices.warn("The coverage lacks that of " + names + ".");
        }
    }

    private BinaryKey keyOf(PlannedBinary binary) {
        return naming.apply(binary.name().project(), binary.id());
    }
}
