package dev.boostbridge.engine.cmake;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.CTestEntry;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds what a request needs, as far as one code model knows the project. */
final class TestBuild {
    private final CodeModel model;
    private final Settings settings;
    private final BuildDirectory directory;
    private final BuildTool tool;
    private final TargetChoice choice;
    private final TargetBuilder builder;
    private Map<String, String> unhonoured = Map.of();

    /**
     * What is up to date now.
     *
     * @param entries those that bear on the request
     */
    record Result(Set<Target> built, List<CTestEntry> entries) {}

    TestBuild(CodeModel model, Settings settings, BuildDirectory directory, BuildTool tool) {
        this.model = model;
        this.settings = settings;
        this.directory = directory;
        this.tool = tool;
        choice = new TargetChoice(model, settings.given(Setting.EXCLUDE_TARGETS).orElse(List.of()));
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
        List<Target> owners = choice.owners(wanted);
        return owners.isEmpty() || CTestListing.discoversTests(model) ? buildTests(wanted) : buildOwners(owners);
    }

    private Result buildTests(TargetRequest wanted) throws IOException {
        buildAllBut(List.of());
        Set<Target> built = inAll();
        List<CTestEntry> entries = entries();
        List<Target> more = outsideAll(built, entries, wanted);
        builder.build(more);
        built.addAll(more);
        return new Result(built, more.isEmpty() ? entries : entries());
    }

    private List<Target> outsideAll(Set<Target> inAll, List<CTestEntry> entries, TargetRequest wanted) {
        boolean runsOthers = settings.get(Setting.OTHER_TESTS) == Setting.OtherTests.RUN;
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

    private Result buildOwners(List<Target> owners) throws IOException {
        Set<Target> built = new LinkedHashSet<>();
        List<CTestEntry> entries = List.of();
        // An entry shows its whole command only once its program exists.
        for (List<Target> next = owners; !next.isEmpty(); ) {
            builder.build(next);
            built.addAll(next);
            entries = TargetChoice.entriesFor(owners, entries());
            next = choice.namedBy(entries).stream()
                    .filter(target -> !built.contains(target))
                    .toList();
        }
        return new Result(built, entries);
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
