package dev.boostbridge.engine.merge;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.journal.Census;
import dev.boostbridge.engine.model.CaseSum;
import dev.boostbridge.engine.model.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether parts make one whole. It does not work out what each should have run, but counts what they have. */
final class Proof {
    private static final int NAMES_SHOWN = 20;
    private static final Set<Setting<?>> OF_THE_MACHINE = Set.of(Setting.JOBS, Setting.NO_BUILD);

    private final List<Part> parts;
    private final BiFunction<String, String, BinaryKey> naming;
    private final Map<BinaryKey, JoinedBinary> joined;
    private final Wording wording;
    private final List<String> gaps = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    Proof(
            List<Part> parts,
            BiFunction<String, String, BinaryKey> naming,
            Map<BinaryKey, JoinedBinary> joined,
            Settings settings) {
        this.parts = parts;
        this.naming = naming;
        this.joined = joined;
        this.wording = settings.wording();
        parts.forEach(part -> part.flaw().ifPresent(flaw -> gap(part, flaw)));
        List<Part> sound = withTheUsualCount().stream()
                .filter(part -> part.flaw().isEmpty())
                .toList();
        if (!sound.isEmpty()) {
            Part usual = mostUsual(sound, this::selectionOf);
            sound.forEach(part -> compare(part, usual));
            // Any gap so far explains why cases are missing.
            if (gaps.isEmpty()) {
                count(usual);
                compareBuilds();
                compareSettings(settings);
            }
        }
    }

    /** Sentences, each with its way out. None if the parts make a whole. */
    List<String> gaps() {
        return gaps;
    }

    /** What may be wrong, though it cannot be told from the records. */
    List<String> doubts() {
        return doubts;
    }

    private void gap(Part part, String what) {
        gaps.add(Character.toUpperCase(part.name().charAt(0)) + part.name().substring(1) + " " + what);
    }

    /** Names those with another count, and the numbers that are missing or doubled. */
    private List<Part> withTheUsualCount() {
        List<Part> numbered =
                parts.stream().filter(part -> part.shard().isPresent()).toList();
        if (numbered.isEmpty()) {
            return numbered;
        }
        Function<Part, Integer> countOf = part -> part.shard().orElseThrow().count();
        Part usual = mostUsual(numbered, countOf);
        int count = countOf.apply(usual);
        Map<Integer, Part> byIndex = new TreeMap<>();
        for (Part part : numbered) {
            if (countOf.apply(part) != count) {
                gap(
                        part,
                        "is from a run that was divided otherwise than that of " + usual.name()
                                + ". Leave one of them out.");
            } else {
                Optional.ofNullable(
                                byIndex.putIfAbsent(part.shard().orElseThrow().index(), part))
                        .ifPresent(first ->
                                gap(part, "is there twice: " + first.record().file() + " holds it too. Keep one."));
            }
        }
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(index -> !byIndex.containsKey(index))
                .mapToObj(index -> index + "/" + count)
                .toList();
        if (!missing.isEmpty()) {
            gaps.add(
                    missing.size() == 1
                            ? "Part " + missing.get(0) + " is missing. Add its record, or run it again."
                            : "Parts " + Names.some(missing, NAMES_SHOWN)
                                    + " are missing. Add their records, or run them again.");
        }
        return List.copyOf(byIndex.values());
    }

    private void compare(Part part, Part usual) {
        Map<BinaryKey, Census.OfBinary> own = binariesOf(part);
        Map<BinaryKey, Census.OfBinary> others = binariesOf(usual);
        boolean isOneProject = parts.stream().allMatch(any -> any.projects().count() <= 1);
        Stream.concat(others.keySet().stream(), own.keySet().stream())
                .flatMap(
                        key -> difference(
                                isOneProject ? key.id() : key.id() + " of " + key.project(),
                                own.get(key),
                                others.get(key))
                                .stream())
                .findFirst()
                .ifPresent(difference -> gap(
                        part,
                        "is not from the same run as " + usual.name() + ": " + difference
                                + ". Give all parts the same build, patterns and settings."
                                + ownArguments(part, usual)));
    }

    private static Optional<String> difference(
            String binary, Census.@Nullable OfBinary own, Census.@Nullable OfBinary other) {
        if (own == null || other == null) {
            return Optional.of("its selection " + (own == null ? "lacks " : "also has ") + binary);
        }
        if (!own.tree().equals(other.tree())) {
            return Optional.of("the tree of " + binary + " has " + counts(own.tree(), other.tree()));
        }
        return own.selected().equals(other.selected())
                ? Optional.empty()
                : Optional.of("its selection from " + binary + " has " + counts(own.selected(), other.selected()));
    }

    private static String counts(CaseSum own, CaseSum other) {
        return own.count() == other.count()
                ? "other cases"
                : own.count() + (own.count() == 1 ? " case" : " cases") + " and not " + other.count();
    }

    private static String ownArguments(Part part, Part usual) {
        List<String> own = part.arguments().stream()
                .filter(argument -> !usual.arguments().contains(argument))
                .filter(argument -> Stream.of(Setting.SHARD, Setting.RECORD, Setting.HTML)
                        .noneMatch(setting -> argument.startsWith(setting.name() + "=")))
                .toList();
        return own.isEmpty() ? "" : " It alone was given " + Names.some(own, NAMES_SHOWN) + ".";
    }

    private void count(Part usual) {
        Set<Long> further = parts.stream()
                .flatMap(part -> part.record().censuses().stream())
                .flatMap(census -> census.further().stream())
                .collect(toSet());
        List<String> lacking = new ArrayList<>();
        binariesOf(usual).forEach((key, wanted) -> {
            CaseSum found = Optional.ofNullable(joined.get(key))
                    .map(binary -> binary.sumWithout(further))
                    .orElse(CaseSum.NONE);
            if (!found.equals(wanted.selected())) {
                lacking.add(Math.max(1, wanted.selected().count() - found.count()) + " of the "
                        + wanted.selected().count() + " in " + key.id());
            }
        });
        if (!lacking.isEmpty()) {
            gaps.add("No part has a verdict for some of the cases: " + Names.some(lacking, NAMES_SHOWN) + ". "
                    + whyCasesAreLacking());
        }
    }

    private String whyCasesAreLacking() {
        Function<Part, List<Long>> durations = part -> part.record().censuses().stream()
                .map(Census::durations)
                .distinct()
                .toList();
        Part usual = mostUsual(parts, durations);
        List<String> otherwise = namesOf(part -> !durations.apply(part).equals(durations.apply(usual)));
        if (!otherwise.isEmpty()) {
            return "The times that divided " + Names.some(otherwise, NAMES_SHOWN) + " were not those of " + usual.name()
                    + ". Give all parts the same " + wording.name(Setting.DURATIONS) + ".";
        }
        List<String> narrowed = namesOf(part -> part.wasGiven(Setting.ONLY));
        return narrowed.isEmpty()
                ? "Give all parts the same build, settings and release of the bridge."
                : wording.name(Setting.ONLY) + " has left them out of " + Names.some(narrowed, NAMES_SHOWN)
                        + ". Run the parts without it.";
    }

    /** The same sources give other bytes on another machine, so only parts that were handed their build have to agree. */
    private void compareBuilds() {
        Function<Part, Map<BinaryKey, Census.OfBinary>> build = this::binariesOf;
        Part usual = mostUsual(parts, build);
        List<String> others = namesOf(part -> !build.apply(part).equals(build.apply(usual)));
        if (others.isEmpty()) {
            return;
        }
        String difference =
                "The executables of " + Names.some(others, NAMES_SHOWN) + " were not those of " + usual.name() + ". ";
        if (parts.stream().allMatch(part -> part.wasGiven(Setting.NO_BUILD))) {
            gaps.add(difference + "Remove the records of earlier runs, and give all parts the same build.");
        } else {
            doubts.add(difference + "Unless each part has built its own, a record is from an earlier run.");
        }
    }

    /** A difference may be a forgotten profile. It is only a doubt, since a slow machine may need another limit. */
    private void compareSettings(Settings ofMerge) {
        for (Setting<?> setting : Setting.all()) {
            if (setting.has(Setting.Trait.KEEPS_VERDICTS) || OF_THE_MACHINE.contains(setting)) {
                continue;
            }
            Part usual = mostUsual(parts, part -> part.valuesOf(setting));
            Set<String> values = usual.valuesOf(setting);
            List<String> others = namesOf(part -> !part.valuesOf(setting).equals(values));
            if (!others.isEmpty()) {
                doubts.add(wording.name(setting) + " was not the same for " + Names.some(others, NAMES_SHOWN)
                        + " as for " + usual.name() + ", so their cases may have been judged otherwise.");
            } else if (values.isEmpty() && ofMerge.given(setting).isPresent()) {
                doubts.add(wording.name(setting) + " has no effect on a merge, and no part was given it.");
            }
        }
    }

    private Map<BinaryKey, Census.OfBinary> binariesOf(Part part) {
        Map<BinaryKey, Census.OfBinary> binaries = new LinkedHashMap<>();
        for (Census census : part.record().censuses()) {
            census.binaries().forEach((id, binary) -> binaries.put(naming.apply(census.project(), id), binary));
        }
        return binaries;
    }

    private Map<BinaryKey, List<CaseSum>> selectionOf(Part part) {
        Map<BinaryKey, List<CaseSum>> selection = new HashMap<>();
        binariesOf(part).forEach((key, binary) -> selection.put(key, List.of(binary.tree(), binary.selected())));
        return selection;
    }

    private List<String> namesOf(Predicate<Part> isMeant) {
        return parts.stream().filter(isMeant).map(Part::name).toList();
    }

    /** The first of those that most others agree with. */
    private static Part mostUsual(List<Part> some, Function<Part, ?> trait) {
        Map<Object, List<Part>> alike = new LinkedHashMap<>();
        some.forEach(part -> alike.computeIfAbsent(trait.apply(part), key -> new ArrayList<>())
                .add(part));
        return Collections.max(alike.values(), Comparator.comparingInt(List::size))
                .get(0);
    }
}
