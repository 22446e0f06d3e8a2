package dev.boostbridge.engine.cmake;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.CTestEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Builds what a request needs, as far as one code model knows the project. */
final class TestBuild {
    private final CodeModel model;
    private final Project project;
    private final BuildDirectory directory;
    private final BuildTool tool;
    private final TargetChoice choice;
    private final TargetBuilder builder;
    private Map<String, String> unhonoured = Map.of();

    /**
     * What is up to date now.
     *
     * @param entries those that bear on the request
     * @param spared the test executables that were not linked again, since they lack the names
     * @param memory waits for the listing, if that will show all but the spared
     * @param mayLackFolders whether more has to be built, should a name turn out to mean its folder
     */
    record Result(
            Set<Target> built,
            List<CTestEntry> entries,
            List<Target> spared,
            Optional<NameMemory> memory,
            boolean mayLackFolders) {
        Result(Set<Target> built, List<CTestEntry> entries) {
            this(built, entries, List.of(), Optional.empty(), false);
        }
    }

    TestBuild(CodeModel model, Project project, BuildDirectory directory, BuildTool tool) {
        this.model = model;
        this.project = project;
        this.directory = directory;
        this.tool = tool;
        choice = new TargetChoice(
                model, project.settings().given(Setting.EXCLUDE_TARGETS).orElse(List.of()));
        builder = new TargetBuilder(directory, tool, model, Cache.read(directory.path()));
    }

    CodeModel model() {
        return model;
    }

    List<Target> excluded() {
        return model.targets().stream().filter(choice::excludes).toList();
    }

    /** Each CTest property that has no effect here, with the first entry that has it. */
    Map<String, String> unhonoured() {
        return unhonoured;
    }

    /** The test executables of {@code all} that nothing else needs. */
    List<Target> onlyForTesting() throws IOException {
        return choice.onlyForTesting(DefaultTargets.of(model));
    }

    /** Builds {@code all} without these targets and the excluded ones. */
    void buildAllBut(List<Target> leftOut) throws IOException {
        if (leftOut.isEmpty() && excluded().isEmpty()) {
            builder.buildAll();
            return;
        }
        Set<Target> inAll = inAll();
        builder.build(model.targets().stream()
                .filter(target -> inAll.contains(target) && !leftOut.contains(target) && !target.isGeneratorsOwn())
                .toList());
    }

    Result build(TargetRequest wanted) throws IOException {
        if (CTestListing.discoversTests(model)) {
            return buildTests(wanted.sparingNothing());
        }
        List<Target> owners = choice.owners(wanted);
        return owners.isEmpty() ? buildTests(wanted) : buildOwners(owners, wanted);
    }

    /** Only tests are ever spared: a case may load or start any other product without telling CMake. */
    private Result buildTests(TargetRequest wanted) throws IOException {
        NameMemory memory = new NameMemory(project, model, directory.path());
        Set<Target> inAll = inAll();
        List<Target> spared = new ArrayList<>(memory.sparing().spared(wanted.plainNames()));
        dropNeeded(spared, inAll);
        buildAllBut(spared);
        if (!spared.isEmpty() && mayHaveNewCases(memory.sparing().editedLibraries(), spared, inAll)) {
            return buildTests(wanted.sparingNothing());
        }
        List<CTestEntry> entries = entries();
        List<Target> ofFolders = choice.ofFolders(wanted.folders(), entries);
        Set<Target> outside = new LinkedHashSet<>(outsideAll(inAll, entries, wanted));
        if (wanted.meansFolders()) {
            ofFolders.stream().filter(target -> !inAll.contains(target)).forEach(outside::add);
        }
        Set<Target> built = new HashSet<>(inAll);
        built.addAll(outside);
        spared.retainAll(built);
        List<Target> more =
                outside.stream().filter(target -> !spared.contains(target)).toList();
        // An entry that is kept may need a spared program, as for its fixture, and that one brings its own entries.
        do {
            builder.build(more);
            spared.removeAll(model.withDependencies(more));
            entries = choice.withoutSpared(spared, more.isEmpty() ? entries : entries(), wanted.names());
            more = TargetChoice.startedBy(entries, spared);
        } while (!more.isEmpty());
        spared.forEach(built::remove);
        return new Result(built, entries, spared, Optional.of(memory), !built.containsAll(ofFolders));
    }

    /** What another of these targets needs is built anyway. */
    private void dropNeeded(List<Target> spared, Set<Target> targets) {
        if (!spared.isEmpty()) {
            spared.removeAll(model.withDependencies(targets.stream()
                    .filter(target -> !spared.contains(target) && !target.isGeneratorsOwn())
                    .toList()));
        }
    }

    private boolean mayHaveNewCases(List<Target> editedLibraries, List<Target> spared, Set<Target> inAll)
            throws IOException {
        Set<Target> needed = model.withDependencies(spared);
        builder.build(editedLibraries.stream()
                .filter(library -> needed.contains(library) && !inAll.contains(library))
                .toList());
        return editedLibraries.stream().anyMatch(Sparing::mayHoldCases);
    }

    private List<Target> outsideAll(Set<Target> inAll, List<CTestEntry> entries, TargetRequest wanted) {
        boolean runsOthers = project.settings().get(Setting.OTHER_TESTS) == Setting.OtherTests.RUN;
        Programs programs = new Programs(model);
        List<Target> tests = inAll.stream().filter(programs::isBoostTest).toList();
        List<Target> more = choice.beyond(
                inAll,
                entries,
                entry -> runsOthers
                        || entry.constraints().isFixture()
                        || tests.stream().anyMatch(test -> test.isNamedBy(entry)),
                wanted);
        return tests.isEmpty() && more.isEmpty() && inAll.stream().noneMatch(programs::isStub)
                ? choice.lastResort(entries)
                : more;
    }

    private Result buildOwners(List<Target> owners, TargetRequest wanted) throws IOException {
        Set<Target> built = new LinkedHashSet<>();
        List<CTestEntry> entries = List.of();
        // An entry shows its whole command only once its program exists.
        for (List<Target> next = owners; !next.isEmpty(); ) {
            builder.build(next);
            built.addAll(next);
            entries = TargetChoice.entriesFor(owners, entries());
            next = namedBy(entries).stream()
                    .filter(target -> !built.contains(target))
                    .toList();
        }
        return new Result(
                built, entries, List.of(), Optional.empty(), !wanted.folders().isEmpty());
    }

    /** A folder stands only for what a plain build would put there. */
    private Set<Target> namedBy(List<CTestEntry> entries) throws IOException {
        Set<Target> named = new LinkedHashSet<>(choice.inFoldersNamedBy(entries));
        if (!named.isEmpty()) {
            named.retainAll(inAll());
        }
        named.addAll(choice.namedBy(entries));
        return named;
    }

    private Set<Target> inAll() throws IOException {
        Set<Target> inAll = DefaultTargets.of(model);
        inAll.removeIf(choice::excludes);
        return inAll;
    }

    List<CTestEntry> entries() throws IOException {
        CTestListing listing = new CTestListing(model, directory, tool);
        unhonoured = listing.unhonoured();
        return choice.withoutExcluded(listing.read());
    }
}
