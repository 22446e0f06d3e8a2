package dev.boostbridge.engine.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.history.WholeRun;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.BuildInputs;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.FileStamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The last run is dated by hand, before or after the files that a test writes. */
class DueCasesTest {
    private static final String OBJECT = "!<arch>\n";
    private static final String LIBRARY = "\177ELF and so on";

    private final History history = new History();
    private final List<String> said = new ArrayList<>();
    private final Set<Path> compiled = new HashSet<>();
    private World world;

    @BeforeEach
    void create(@TempDir Path top) throws IOException {
        world = new World(top);
    }

    private Plan plan() {
        TestModule module = world.module();
        return new Plan(module, module.tree().cases(), Map.of());
    }

    private void ran(long since, String... failing) {
        Plan plan = plan();
        Event.InputsNoted noted =
                world.inputs().note(List.of(plan)).orElseThrow().event();
        history.of("t")
                .add(new WholeRun(
                        plan.caseSet(), since, noted.binaries().get("t"), noted.files(), failing.length == 0));
        plan.cases()
                .forEach(unit -> history.of("t")
                        .update(
                                unit.path(),
                                known -> known.judged(List.of(failing).contains(unit.path()), since)));
    }

    /** No file counts as written since. */
    private void ranLater(String... failing) {
        ran(world.now + Duration.ofHours(1).toMillis(), failing);
    }

    /** Every file counts as written since. */
    private void ranEarlier() {
        ran(1);
    }

    private Plan due(Inputs inputs, BiFunction<DueCases, Plan, Plan> only) {
        DueCases due = new DueCases(history, inputs, () -> new BuildInputs(compiled, Set.of(), true));
        Plan left = only.apply(due, plan());
        said.clear();
        due.explain(
                new Notices() {
                    @Override
                    public void info(String message) {
                        said.add(message);
                    }

                    @Override
                    public void warn(String message) {
                        throw new AssertionError(message);
                    }
                },
                world.directory);
        return left;
    }

    private Plan changed() {
        return due(world.inputs(), DueCases::changedOf);
    }

    private static List<String> names(List<Unit> cases) {
        return cases.stream().map(Unit::path).toList();
    }

    @Test
    void allIsDueUntilItHasPassedAndThenNothing() throws IOException {
        world.write("rates", "");
        assertThat(changed().cases()).hasSize(3);

        ranLater();
        assertThat(changed().cases()).isEmpty();
        assertThat(said).isEmpty();
    }

    @Test
    void theCasesThatFailedAreTriedFirstAndAreAllThatOnlyFailedRuns() {
        ranLater("b");

        assertThat(changed().cases()).hasSize(3);
        assertThat(names(changed().triedFirst())).containsExactly("b");
        assertThat(names(due(world.inputs(), DueCases::failedOf).cases())).containsExactly("b");
    }

    @Test
    void aPlanOfSkippedCasesIsNeverDue() {
        Unit unit = plan().cases().get(0);

        assertThat(due(
                                world.inputs(),
                                (due, plan) ->
                                        due.changedOf(new Plan(plan.module(), List.of(unit), Map.of(unit, "disabled"))))
                        .cases())
                .isEmpty();
    }

    @Test
    void aChangeIsNamed() throws IOException {
        ranLater();
        world.variables.put("REGION", "north");
        assertThat(changed().cases()).hasSize(3);
        assertThat(said).containsExactly("Running t: the variable REGION has changed.");

        world.variables.clear();
        world.write("rates", "");
        assertThat(changed().cases()).hasSize(3);
        assertThat(said).containsExactly("Running t: the list of the project's files has changed.");
    }

    @Test
    void withoutTheListOfFilesAllRuns() {
        ranLater();

        assertThat(due(world.inputs(CompletableFuture.failedFuture(new IOException())), DueCases::changedOf)
                        .cases())
                .hasSize(3);
        assertThat(said).containsExactly("Running t: the project has too many files to compare.");
    }

    @Test
    void aFileCountsFromTheLatestMomentAtWhichItMayHaveBeenWritten() throws IOException {
        long written = FileStamp.of(world.write("data/rates", "").toString())
                .orElseThrow()
                .latest();
        ran(written);
        assertThat(changed().cases()).hasSize(3);
        assertThat(said).containsExactly("Running t: the file data/rates has changed.");

        history.of("other").add(new WholeRun(0, 1, Facts.NONE, 0, true));
        ran(written + 1);
        assertThat(changed().cases()).isEmpty();
    }

    @Test
    void aFileInALinkedFolderCountsAndSoDoesALinksTarget() throws Exception {
        Path rates = world.write("../shared/rates", "");
        Path zones = world.write("../zones", "");
        Files.createSymbolicLink(world.directory.resolve("data"), rates.getParent());
        Path last = Files.createSymbolicLink(world.directory.resolve("zones"), zones);

        for (Path file : List.of(rates, zones)) {
            long since = justAfter(last);
            ran(since);
            assertThat(changed().cases()).isEmpty();
            do {
                last = Files.writeString(file, "new");
            } while (FileStamp.of(file.toString()).orElseThrow().latest() < since);
            assertThat(changed().cases()).as("%s", file).hasSize(3);
        }
    }

    @Test
    void aFileThatGitStillListsCountsWhenItIsDeleted() throws IOException {
        Path rates = world.write("data/rates", "");
        assertThat(NativeModule.execute(
                        new ProcessBuilder("sh", "-c", "git init -q && git add .").directory(world.directory.toFile())))
                .isZero();
        Files.delete(rates);
        ranEarlier();
        assertThat(changed().cases()).hasSize(3);

        ran(justAfter(rates.getParent()));
        assertThat(changed().cases()).isEmpty();
    }

    private static long justAfter(Path file) {
        return FileStamp.of(file.toString(), LinkOption.NOFOLLOW_LINKS)
                        .orElseThrow()
                        .latest()
                + 1;
    }

    @Test
    void aLinkThatIsMadeAnewCountsThoughItsTargetIsOld() throws IOException {
        Path zones = world.write("../zones", "");
        Path link = world.directory.resolve("zones");
        do {
            Files.deleteIfExists(link);
            Files.createSymbolicLink(link, zones);
        } while (justAfter(link) <= justAfter(zones));
        ran(justAfter(zones));

        assertThat(changed().cases()).hasSize(3);
    }

    @Test
    void theCodeOfAnotherBinaryCountsOnlyForOneThatNamesIt() throws IOException {
        world.others = List.of(new BrokenBinary(Binary.of("u", world.write("libtax.so.1", LIBRARY), world.launch), ""));
        ranEarlier();
        assertThat(changed().cases()).isEmpty();

        Files.writeString(world.executable, "loads libtax.so");
        ranEarlier();
        assertThat(changed().cases()).hasSize(3);
    }

    @Test
    void whatIsCompiledOrLinkedCountsOnlyThroughTheExecutable() throws IOException {
        compiled.add(world.write("tax.cpp", ""));
        world.write("target/CMakeCache.txt", "");
        world.write("target/libtax.a", OBJECT);
        world.executable = world.write("target/t", LIBRARY);
        ranEarlier();
        assertThat(changed().cases()).isEmpty();

        world.write("samples/libtax.a", OBJECT);
        ranEarlier();
        assertThat(changed().cases()).as("an archive among the sources is data").hasSize(3);
    }

    @Test
    void codeThatNoBinaryLinksMayBeLoadedByAny() throws IOException {
        world.libraries.add(world.write("libtax.so", LIBRARY));
        ranEarlier();
        assertThat(changed().cases()).isEmpty();

        world.write("plugin.so", LIBRARY);
        ranEarlier();
        assertThat(changed().cases()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"'runs /other ', 3", "'runs /another ', 0"})
    void anotherTestCountsOnlyForABinaryThatNamesIt(String text, int due) throws IOException {
        Files.copy(NativeModule.shared("orchard").executable(), world.directory.resolve("other"));
        Files.writeString(world.executable, text);
        ranEarlier();

        assertThat(changed().cases()).hasSize(due);
    }

    @Test
    void aFileThatARunHasCreatedCountsOnlyIfItIsWrittenBetweenRuns() throws IOException {
        history.noteCreated(List.of(world.write("run.log", "").toString()));
        ranEarlier();
        assertThat(changed().cases()).hasSize(3);

        history.noteSpan(1, Long.MAX_VALUE);
        assertThat(changed().cases()).isEmpty();
        assertThat(said).containsExactly("Taken for the cases' own output, and so for no change: run.log.");
    }

    @ParameterizedTest
    @CsvSource({"target/cases.log, text, 0", "target/plugin.so, code, 3", "rates, text, 3"})
    void ofWhatIsWrittenWhileCasesRunOnlyDataInTheBuildIsTheirOwn(String name, String text, int due)
            throws IOException {
        world.write("target/CMakeCache.txt", "");
        world.executable = world.write("target/t", LIBRARY);
        Files.writeString(world.directory.resolve(name), text.equals("text") ? text : LIBRARY);
        history.noteSpan(1, Long.MAX_VALUE);
        ranEarlier();

        assertThat(changed().cases()).hasSize(due);
        assertThat(said).noneMatch(line -> line.startsWith("Taken"));
    }
}
