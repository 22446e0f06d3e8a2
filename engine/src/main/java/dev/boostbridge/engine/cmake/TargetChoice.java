package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.os.Folders;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides which targets a selection needs. */
final class TargetChoice {
    private final CodeModel model;
    private final boolean hasExclusions;
    private final Predicate<String> isExcluded;

    /** @param excluded names of targets, in which a star stands for any text */
    TargetChoice(CodeModel model, List<String> excluded) {
        this.model = model;
        this.hasExclusions = !excluded.isEmpty();
        this.isExcluded = excluded.isEmpty()
                ? name -> false
                : Pattern.compile(excluded.stream()
                                .map(name -> "\\Q" + name.replace("*", "\\E.*\\Q") + "\\E")
                                .collect(joining("|")))
                        .asMatchPredicate();
    }

    /** Whether the user has excluded the target, or one that it cannot be built without. */
    boolean excludes(Target target) {
        return hasExclusions
                && model.withDependencies(List.of(target)).stream()
                        .map(Target::name)
                        .anyMatch(isExcluded);
    }

    boolean excludes(String name) {
        return isExcluded.test(name);
    }

    List<CTestEntry> withoutExcluded(List<CTestEntry> entries) {
        List<Target> excluded = model.targets().stream().filter(this::excludes).toList();
        return entries.stream()
                .filter(entry ->
                        !startsAny(entry, excluded) && excluded.stream().noneMatch(target -> target.isBuiltBy(entry)))
                .toList();
    }

    /**
     * The programs that the request names or that compile its files, or the tests that link a library which does.
     * Empty unless each of its words has one.
     */
    List<Target> owners(TargetRequest request) {
        if (!request.isNarrow()) {
            return List.of();
        }
        List<Target> owners = new ArrayList<>();
        for (String name : request.names()) {
            // Without a # the word may be the name of a case too, in any binary.
            String binary = name.split("#", -1)[0];
            List<Target> called = programs()
                    .filter(target -> isCalled(target, binary) && (name.contains("#") || target.looksLikeTests()))
                    .toList();
            if (called.isEmpty()
                    || (!name.contains("#")
                            && programs().anyMatch(other -> !called.contains(other) && other.mayHaveUnit(name)))) {
                return List.of();
            }
            called.stream().filter(target -> !owners.contains(target)).forEach(owners::add);
        }
        for (Predicate<Path> file : request.files()) {
            List<Target> own = ownersOf(file);
            if (own.isEmpty()) {
                return List.of();
            }
            own.stream().filter(target -> !owners.contains(target)).forEach(owners::add);
        }
        return owners;
    }

    /** None for a header: that one target lists it does not tell which others include it. */
    private List<Target> ownersOf(Predicate<Path> file) {
        List<Target> compiling = model.targets().stream()
                .filter(target -> target.compiledSources().stream().anyMatch(file))
                .toList();
        List<Target> linking = programs()
                .filter(target -> compiling.contains(target)
                        || compiling.stream()
                                .anyMatch(library -> library.executable().isEmpty()
                                        && target.dependencies().contains(library.id())
                                        && (library.namesBoostTest() || target.looksLikeTests())))
                .toList();
        List<Path> sources = compiling.stream()
                .flatMap(target -> target.compiledSources().stream())
                .filter(file)
                .distinct()
                .toList();
        return linking.isEmpty()
                ? linking
                : programs()
                        .filter(target ->
                                linking.contains(target) || sources.stream().anyMatch(target::mayInclude))
                        .toList();
    }

    /** The entries that start these programs, and the fixtures and entries that must run with those. */
    static List<CTestEntry> entriesFor(List<Target> programs, List<CTestEntry> entries) {
        List<CTestEntry> own =
                entries.stream().filter(entry -> startsAny(entry, programs)).toList();
        return CTestEntry.withNeeded(own, entries, entry -> true);
    }

    /** Leaves out the entries that are only about the spared programs, unless they are named or needed. */
    List<CTestEntry> withoutSpared(List<Target> spared, List<CTestEntry> entries, List<String> names) {
        if (spared.isEmpty()) {
            return entries;
        }
        List<Target> others =
                programs().filter(target -> !spared.contains(target)).toList();
        List<CTestEntry> kept = entries.stream()
                .filter(entry -> !startsAny(entry, spared) || startsAny(entry, others) || names.contains(entry.name()))
                .toList();
        return CTestEntry.withNeeded(kept, entries, entry -> true);
    }

    static List<Target> startedBy(List<CTestEntry> entries, List<Target> programs) {
        List<CTestEntry> starting =
                entries.stream().filter(entry -> startsAny(entry, programs)).toList();
        return programs.stream()
                .filter(program -> starting.stream().anyMatch(entry -> startsAny(entry, List.of(program))))
                .toList();
    }

    /** Whether the entry names one of the programs, or a link to one. */
    private static boolean startsAny(CTestEntry entry, List<Target> programs) {
        return programs.stream().anyMatch(program -> program.isNamedBy(entry))
                || (!programs.isEmpty()
                        && entry.command().stream()
                                .map(File::new)
                                .filter(file -> file.isAbsolute() && Files.isSymbolicLink(file.toPath()))
                                .map(link -> Optional.of(Folders.real(link.toPath())))
                                .anyMatch(real -> programs.stream()
                                        .anyMatch(program -> program.executable()
                                                .map(Folders::real)
                                                .equals(real))));
    }

    List<Target> namedBy(List<CTestEntry> entries) {
        return model.targets().stream()
                .filter(target -> !excludes(target) && entries.stream().anyMatch(target::isNamedBy))
                .toList();
    }

    /** The plugins and helpers that lie in a folder which one of the entries names. */
    List<Target> inFoldersNamedBy(List<CTestEntry> entries) {
        return model.targets().stream()
                .filter(target -> entries.stream().anyMatch(target::liesInFolderNamedBy) && target.isHelper())
                .toList();
    }

    /**
     * The targets outside {@code all} that must be built: those that an entry starts or needs, and tests that the
     * selection names. A target whose entry is to see it fail to compile is not named by its file, and so stays out.
     */
    List<Target> beyond(
            Set<Target> inAll, List<CTestEntry> entries, Predicate<CTestEntry> mayRun, TargetRequest selection) {
        List<Target> outside = model.targets().stream()
                .filter(target -> !inAll.contains(target)
                        && !excludes(target)
                        && target.artifact().isPresent())
                .toList();
        List<Target> wanted = new ArrayList<>();
        for (Target target : outside) {
            List<CTestEntry> naming = entries.stream()
                    .filter(entry -> !entry.isDisabled() && target.isNamedBy(entry))
                    .toList();
            if (naming.stream()
                            .anyMatch(entry -> mayRun.test(entry) || target.looksLikeTests() || linksBoostTest(target))
                    || (target.looksLikeTests() && isSelected(target, selection))) {
                wanted.add(target);
            }
        }
        return wanted;
    }

    /** The test executables among these targets that none of the others needs. */
    List<Target> onlyForTesting(Set<Target> targets) {
        List<Target> tests = programs()
                .filter(target -> targets.contains(target) && target.declaresCases())
                .toList();
        Set<Target> needed = model.withDependencies(targets.stream()
                .filter(target -> !tests.contains(target) && !target.isGeneratorsOwn())
                .toList());
        return tests.stream().filter(test -> !needed.contains(test)).toList();
    }

    /** For a project whose tests are all outside {@code all}. */
    List<Target> lastResort(List<CTestEntry> entries) {
        return programs()
                .filter(target -> target.looksLikeTests() && !isMeantToBreak(target, entries))
                .toList();
    }

    /** The tests that have a source in one of the folders, or whose library of cases has. */
    List<Target> ofFolders(List<Path> folders, List<CTestEntry> entries) {
        Predicate<Target> hasSource = target -> folders.stream()
                .anyMatch(folder -> target.sources().stream().anyMatch(source -> Folders.holds(folder, source)));
        return programs()
                .filter(target -> !folders.isEmpty() && !isMeantToBreak(target, entries))
                .filter(target -> model.withDependencies(List.of(target)).stream()
                        .anyMatch(part -> hasSource.test(part) && part.declaresCases()))
                .toList();
    }

    private static boolean isMeantToBreak(Target target, List<CTestEntry> entries) {
        return entries.stream()
                .anyMatch(entry ->
                        entry.expectation().willFail() && entry.command().contains(target.name()));
    }

    private boolean linksBoostTest(Target target) {
        return model.withDependencies(List.of(target)).stream().anyMatch(Target::namesBoostTest);
    }

    private static boolean isSelected(Target target, TargetRequest selection) {
        for (String name : selection.names()) {
            String binary = name.split("#", -1)[0];
            String units = name.substring(Math.max(name.lastIndexOf('/'), name.indexOf('#')) + 1);
            if (isCalled(target, binary)
                    || Stream.of(units.split("\\+", -1))
                            .anyMatch(unit ->
                                    unit.matches("\\w+") && target.sourcesHold("(" + unit, Integer.MAX_VALUE))) {
                return true;
            }
        }
        return selection.files().stream()
                .anyMatch(file -> target.sources().stream().anyMatch(file));
    }

    private static boolean isCalled(Target target, String binary) {
        return binary.equals(target.name()) || binary.equals(target.name().replaceAll("\\W", "_"));
    }

    private Stream<Target> programs() {
        return model.targets().stream().filter(target -> target.executable().isPresent() && !excludes(target));
    }
}
