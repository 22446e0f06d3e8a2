package dev.boostbridge.engine.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.FakeDisplay;
import dev.boostbridge.engine.FakeRun;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.history.HistoryFold;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.BuildInputs;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.FileStamp;
import dev.boostbridge.engine.os.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records runs of a binary that is never started, changes its world with a shell, and asks what is due. */
class DueCasesTest {
    private static final String MACHINE_CODE = "printf '\\177ELF%s' ";

    private final History history = new History();
    private final Set<Path> compiled = new HashSet<>();
    private final FakeDisplay display = new FakeDisplay(Path.of(""));
    private World world;
    private long runs;

    @BeforeEach
    void create(@TempDir Path top) throws IOException {
        world = new World(top);
        world.write("data/rates", "19");
        world.write(".gitignore", "*.log\n/lib\n/bin\n");
        world.shell("git init -q && git add .");
    }

    private Plan plan() {
        TestModule module = world.module();
        return new Plan(module, module.tree().cases(), Map.of());
    }

    private void run(String meanwhile, String... failing) {
        Plan plan = plan();
        Optional<NotedInputs> noted = world.inputs().note(List.of(plan));
        world.shell(meanwhile);
        PlannedBinary binary = PlannedBinary.of(new PlannedBinary.Name("", "t", ""), plan);
        HistoryFold fold = new HistoryFold(history);
        fold.accept(new Event.RunStarted(++runs));
        for (Unit unit : plan.cases()) {
            List<Fault> faults = List.of(failing).contains(unit.path()) ? List.of(FakeBinary.LEAK) : List.of();
            fold.accept(
                    new Event.CaseFinished(binary, CaseResult.ran(unit, faults, "", Duration.ZERO), Tries.ONE, runs));
        }
        fold.accept(new Event.BatchFinished(binary, plan.cases(), 1, runs, runs, List.of()));
        fold.accept(new Event.BinaryFinished(binary, List.of(), "", runs));
        noted.map(NotedInputs::check).ifPresent(fold);
    }

    private DueCases decision() {
        return new DueCases(history, world.inputs(), () -> new BuildInputs(Set.of(), compiled, Set.of()));
    }

    private Plan changed() {
        DueCases due = decision();
        Plan left = due.changedOf(plan());
        display.notices.clear();
        due.explain(display, world.directory);
        return left;
    }

    private void assertAllRuns(String reason) {
        assertThat(changed().cases()).hasSize(3);
        assertThat(display.notices).first().asString().startsWith("Running t: " + reason);
    }

    private void assertNothingRuns(String... lines) {
        assertThat(changed().cases()).as("%s", display.notices).isEmpty();
        assertThat(display.notices).containsExactly(lines);
    }

    @Test
    void allIsDueUntilItHasPassedAndThenNothing() {
        assertThat(changed().cases()).hasSize(3);
        run("");
        assertNothingRuns();
    }

    @Test
    void theCasesThatFailedAreTriedFirst() {
        run("", "b");

        assertThat(changed().cases()).hasSize(3);
        assertThat(changed().triedFirst()).extracting(Unit::path).containsExactly("b");
    }

    @Test
    void aPlanOfSkippedCasesIsNeverDue() {
        Unit unit = plan().cases().get(0);

        assertThat(decision()
                        .changedOf(new Plan(world.module(), List.of(unit), Map.of(unit, "disabled")))
                        .cases())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "printf 20 >data/rates | data/rates",
                "cp -p data/rates old; printf 20 >data/rates; touch -r old data/rates; rm old | data/rates",
                "rm data/rates | data/rates",
                "chmod +x data/rates | data/rates",
                "touch data/rates~ | data/rates~",
                "mkdir empty | empty",
                "mv data ../old; mv ../older data | data/rates",
                "ln -sfn ../older link | link",
                "printf 20 >../linked/rates | ",
            })
    void aChangeToAnyFileIsNamed(String change, String file) {
        world.shell("mkdir ../older ../linked; printf 17 >../older/rates; touch ../linked/rates; ln -s ../linked link");
        run("");
        world.shell(change);

        assertAllRuns("the file ");
        assertThat(display.notices.get(0)).contains(file == null ? "linked/rates" : "the file " + file);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "touch data/rates",
                "rm data/rates; git checkout -q data/rates",
                "cp -r data copy; rm -r data; mv copy data",
                "date >notes.log",
                "mkdir lib; date >lib/notes",
                "printf 'a.o: a.c' >a.d; printf '!<arch>\\n' >a.o"
            })
    void theSameContentsAndWhatGitIgnoresAreNoChange(String change) {
        run("");
        world.shell(change);

        assertNothingRuns();
    }

    @Test
    void whatTheCasesWriteWhereGitIgnoresItIsNoChange() {
        run("date >cases.log; mkdir lib; date >lib/notes");
        assertNothingRuns();
        world.shell("rm -r cases.log lib");
        assertNothingRuns();
    }

    @Test
    void aFileThatTheCheckoutLacksIsNoChangeWhateverItsFolderDoes() {
        world.shell("touch data/sparse; git add .; rm data/sparse");
        run("");
        world.shell("touch data/other; rm data/other");

        assertNothingRuns();
    }

    @Test
    void aVariableIsNamedWithoutItsValue() {
        run("");
        world.variables.put("REGION", "north");

        assertAllRuns("the variable REGION has changed.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "printf 20 >data/rates | printf 19 >data/rates",
                "printf 20 >data/rates; printf 19 >data/rates | true",
                "mv data/rates .. | mv ../rates data",
                "touch data/more; git add . | git rm -qf data/more"
            })
    void aFileThatIsChangedWhileTheCasesRunProvesNothingThoughItIsChangedBack(String meanwhile, String afterwards) {
        run(meanwhile);
        world.shell(afterwards);

        assertAllRuns("during the last run, something wrote to data/");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"git checkout -q other; git checkout -q - | 3", "touch data/more; rm data/more | 0"})
    void aFileThatComesAndGoesMeanwhileCountsIfGitHasBroughtIt(String meanwhile, int due) {
        String commit = "git -c user.name=test -c user.email=test@example.org commit -qm more; ";
        world.shell(commit + "git checkout -qb other; touch data/more; git add .; " + commit + "git checkout -q -");
        run(meanwhile);

        assertThat(changed().cases()).hasSize(due);
    }

    @Test
    void norDoesAnExecutable() {
        run("printf other >../t; : >../t");

        assertAllRuns("during the last run, something wrote to the file " + world.executable);
    }

    @Test
    void anOutputThatTheLaunchNamesIsNamedWithACureThatWorks() throws IOException {
        world.buildIn("bin");
        Launch plain = world.launch;
        world.launch = plain.withMoreArgs(List.of("--out=out.log"));
        world.write("out.log", "");
        run("echo done >out.log");
        assertAllRuns(
                "during the last run, something wrote to the file out.log. If the tests write it, name only a folder");

        world.launch = plain.withMoreArgs(List.of("--out=bin"));
        run("echo done >bin/new.log");
        assertNothingRuns();
    }

    @Test
    void withoutAnAnswerFromGitAllRuns() {
        run("");
        world.shell("echo rubbish >.git/index");

        assertAllRuns("git cannot be asked");
    }

    @Test
    void withTooManyFilesOrWithoutTheirRecordAllRuns() {
        run("");
        Folders.delete(world.project().workDirectory());
        assertNothingRuns();
        world.shell("touch more");
        assertAllRuns("the record of the files of the last run is gone");
        world.effort = new Effort(2, 0, Duration.ZERO);
        assertAllRuns("the project has more than 2 files");
    }

    @Test
    void whatIsCompiledOrLinkedCountsOnlyThroughWhatComesOut() throws IOException {
        world.buildIn("out");
        compiled.add(world.write("tax.cpp", ""));
        run("");
        world.shell("printf '!<arch>\\n' | tee tax.cpp out/libtax.a out/.ninja_log >out/CMakeFiles/tax.cpp.o");
        assertNothingRuns();

        world.shell("cp out/libtax.a data");
        assertAllRuns("the file data/libtax.a has changed");
    }

    @ParameterizedTest
    @CsvSource({"REQUIRES=helper, 3", "DEPENDS=make, 3", "REQUIRES=other, 0"})
    void aCompiledSourceCountsForWhatNeedsAPlainCommandSinceThatMayBuildMore(String rule, int due) throws IOException {
        world.buildIn("out");
        world.entries =
                List.of(Entries.entry("e", "/build/t", rule), Entries.entry("make", "/bin/true", "SETUP=helper"));
        compiled.add(world.write("tax.cpp", ""));
        run("");
        assertNothingRuns();
        world.write("tax.cpp", "int rate;");

        assertThat(changed().cases()).hasSize(due);
    }

    @Test
    void theSettingsInCMakesCacheCount() throws IOException {
        world.buildIn("out");
        run("");
        world.shell("echo LIMIT:STRING=6 >>out/CMakeCache.txt");

        assertAllRuns("the file out/CMakeCache.txt has changed");
        run("echo LIMIT:STRING=7 >>out/CMakeCache.txt");
        assertAllRuns("during the last run, something wrote to out/CMakeCache.txt.");
        assertThat(display.notices.get(0)).doesNotContain("delete");
    }

    @Test
    void aLibraryOfTheProjectCountsThoughOnlyAnotherBinaryLinksIt() throws IOException {
        world.buildIn("out");
        Binary other = Binary.of("u", world.write("out/u", ""), world.launch);
        world.others = List.of(new BrokenBinary(other, ""));
        run("");
        world.shell("date >out/u");
        assertNothingRuns();

        world.shell(MACHINE_CODE + "19 >out/libtax.so");
        assertAllRuns("the file out/libtax.so has changed");
    }

    @Test
    void dataOutsideTheProjectCountsIfCMakeHasReadIt() throws IOException {
        world.externals.add(world.write("../sdk/rates", "7"));
        run("");
        world.shell("printf 8 >../sdk/rates");

        assertAllRuns("the file " + world.directory.resolveSibling("sdk/rates"));
    }

    @ParameterizedTest
    @CsvSource({"--peers=/a/b:/out/other, 3", "'sh -c \"other -x\"', 3", "/out/another, 0", "/other/t, 0"})
    void anotherTestCountsOnlyForALaunchThatNamesIt(String word, int due) throws IOException {
        world.launch = world.launch.withMoreArgs(List.of(word));
        run("");
        world.shell("cp '" + NativeModule.shared("orchard").executable() + "' other");

        assertThat(changed().cases()).hasSize(due);
    }

    @Test
    void aFileThatARunHasCreatedIsNoChangeUntilTheUserWritesOrTracksIt() {
        String named = "Taken for the cases' own output, and so for no change: results/a.txt.";
        run("mkdir results; echo 1 >results/a.txt");
        assertNothingRuns(named);
        run("echo 2 >results/a.txt");
        assertNothingRuns(named);
        world.shell("git add .");
        assertAllRuns("during the last run, something wrote to results");
        world.shell("git rm -qr --cached results; echo 3 >results/a.txt");
        assertAllRuns("during the last run, something wrote to results/a.txt.");
        world.shell("rm results/a.txt");
        assertNothingRuns();
    }

    @Test
    void aFileThatARunOnceCreatedCountsWhenItGoesAfterItHasBecomeTheUsers() {
        run("echo 1 >golden");
        world.shell("git add .");
        run("");
        world.shell("git rm -qf golden");

        assertAllRuns("the file golden has changed");
    }

    @Test
    void aLogThatIsWrittenAsSoonAsTheBinaryIsListedIsTheRunsOwn() throws IOException {
        world.began = FileStamp.of(world.write("trace", "listed").toString())
                .orElseThrow()
                .changed();
        run("echo ran >trace");
        world.shell("echo listed again >trace");

        assertNothingRuns("Taken for the cases' own output, and so for no change: trace.");
    }

    @Test
    void whatCTestHasLeftInTheBuildIsTheCasesOwnOnceTheyHaveCreatedIt() throws IOException {
        world.buildIn("out");
        world.write("out/log", "");
        run("echo 1 >out/log");
        assertAllRuns("during the last run, something wrote to out/log. If the file is only the cases' output, delete");
        world.shell("rm out/log");
        run("echo 2 >out/log");
        run("echo 3 >out/log");
        assertNothingRuns();

        world.shell("echo mine >out/log");
        assertAllRuns("during the last run, something wrote to out/log.");
        assertThat(display.notices.get(0)).doesNotContain("delete");
    }

    @Test
    void aPageThatARunHasWithdrawnIsNoChangeUnlessGitTracksIt() throws IOException {
        Path page = world.write("run.html", "");
        run("");
        FakeRun.writeGreenPage(page);
        assertNothingRuns();

        world.shell("git add .");
        assertAllRuns("the file run.html has changed");
    }

    @Test
    void aRunWithoutCasesKeepsTrackOfThePageThatItWrites() {
        run("echo 1 >run.html");
        DueCases due = decision();
        assertThat(due.changedOf(plan()).cases()).isEmpty();
        NotedInputs noted = due.note(List.of()).orElseThrow();
        world.shell("echo none >run.html");
        new HistoryFold(history).accept(noted.check());

        assertThat(changed().cases()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date >out/new | 0",
                "date >out/copied | 3",
                "date >out/table | 3",
                MACHINE_CODE + "1 >out/plugin.so | 3",
                MACHINE_CODE + "1 >plugin.so | 3",
                "date >untracked | 3"
            },
            quoteCharacter = '"')
    void ofWhatIsWrittenWhileCasesRunNothingThatTheBuildOrTheUserMadeIsTheirOwn(String meanwhile, int due)
            throws IOException {
        world.buildIn("out");
        world.products.add(world.write("out/table", ""));
        world.shell("touch out/copied untracked");
        run(meanwhile);

        assertThat(changed().cases()).hasSize(due);
        assertThat(display.notices).noneMatch(line -> line.startsWith("Taken"));
    }
}
