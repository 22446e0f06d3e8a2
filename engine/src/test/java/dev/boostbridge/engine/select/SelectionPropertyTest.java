package dev.boostbridge.engine.select;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.GeneratedTree;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;

/** Holds selection to what real binaries do. */
class SelectionPropertyTest {
    // Within the checkout, each of the many runs would take all its files for inputs.
    private static final Path DIRECTORY = Path.of(
            System.getProperty("java.io.tmpdir"),
            "selection-" + ProcessHandle.current().pid());

    @AfterContainer
    static void deleteTheProject() {
        Folders.delete(DIRECTORY);
    }

    @Provide
    Arbitrary<List<String>> trees() {
        return GeneratedTree.arbitrary();
    }

    @Provide
    Arbitrary<String> filters() {
        Arbitrary<String> level = Arbitraries.of("A", "AB", "B", "x", "xy", "*", "x*", "*x", "*y*", "A*", "x,yx");
        Arbitrary<String> units = Arbitraries.oneOf(
                Arbitraries.just("@l"), level.list().ofMinSize(1).ofMaxSize(3).map(levels -> String.join("/", levels)));
        return Combinators.combine(Arbitraries.of("", "", "!", "+"), units)
                .as(String::concat)
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(parts -> String.join(":", parts));
    }

    @Property(seed = "1", tries = 250)
    void aFilterMeansWhatItMeansToBoost(@ForAll("trees") List<String> lines, @ForAll("filters") String filter)
            throws IOException {
        GeneratedTree bare = GeneratedTree.of(DIRECTORY, lines);
        NativeModule.execute(new ProcessBuilder(
                        NativeModule.shared("generated").executable().toString(),
                        "--run_test=" + filter,
                        "--",
                        bare.file().toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD));
        List<String> boosts = bare.ran();

        GeneratedTree bridged = GeneratedTree.of(DIRECTORY, lines);
        bridged.trial().set(Setting.FILTER, filter).perform("", new Cancellation(), event -> {});
        assertThat(bridged.ran()).containsExactlyInAnyOrderElementsOf(boosts);
    }

    @Property(seed = "2", tries = 150)
    void exactlyTheReportedCasesRun(@ForAll("trees") List<String> lines, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int jobs = 1 + random.nextInt(2);
        String test = Stream.concat(
                        lines.stream().map(line -> line.split(" ", -1)[0]), Stream.of("A", "B", "*y", "@l", "!yx"))
                .filter(term -> random.nextInt(4) == 0)
                .collect(joining(","));
        GeneratedTree tree = GeneratedTree.of(DIRECTORY, lines);
        Trial trial = tree.trial().set(Setting.JOBS, Integer.toString(jobs)).run(test);
        assertThat(tree.processes().size()).isLessThanOrEqualTo(jobs == 1 ? 1 : lines.size());
        assertThat(trial.problems).isEmpty();
        assertThat(trial.verdicts()).matches("[PS]*");
        assertThat(tree.ran())
                .containsExactlyInAnyOrderElementsOf(trial.results.values().stream()
                        .filter(result -> result.verdict() == Verdict.PASSED)
                        .map(result -> result.unit().path())
                        .toList());
    }

    @Property(seed = "3", tries = 40)
    void shardsAreDisjointCompleteAndSelfSufficient(
            @ForAll("trees") List<String> lines, @ForAll @IntRange(min = 1, max = 5) int count) throws IOException {
        Trial trial = GeneratedTree.of(DIRECTORY, lines).trial();
        List<String> whole = Trial.paths(trial.select(""));
        List<String> parts = new ArrayList<>();
        for (int index = 1; index <= count; index++) {
            Selection shard = trial.set(Setting.SHARD, index + "/" + count).select("");
            parts.addAll(Trial.paths(shard));
            shard.plans()
                    .forEach(plan ->
                            assertThat(plan.cases()).containsAll(plan.tree().withPrerequisites(plan.cases())));
        }
        assertThat(parts).containsExactlyInAnyOrderElementsOf(whole);
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.strings()
                .withChars("ab_ <>()[]{}#.|\"'&=;\\é")
                .ofMinLength(1)
                .ofMaxLength(12)
                .map(name -> "n" + name.strip());
    }

    @Property(seed = "4")
    void aPastedNameSelectsItsCaseAlone(@ForAll("names") String name, @ForAll("names") String other) {
        TestTree.Builder tree = new TestTree.Builder("m");
        Unit suite = tree.add(tree.master(), new Unit.Traits("S", true, Location.UNKNOWN, true, 0, List.of()));
        new LinkedHashSet<>(List.of(name, other))
                .forEach(each -> tree.add(suite, new Unit.Traits(each, false, Location.UNKNOWN, true, 0, List.of())));
        TestModule module = TestModule.whole(
                Binary.of("m", DIRECTORY, Launch.in(DIRECTORY)), tree.build(), UnaryOperator.identity());
        assertThat(selected(module, "S/" + name)).containsExactly("S/" + name);
    }

    /** Where each case is written. Some suites and folders have the same name. */
    @Provide
    Arbitrary<List<String>> placedCases() {
        return Combinators.combine(
                        Arbitraries.of("", "A/", "unit/", "A/tests/"),
                        Arbitraries.of("", "tests/", "tests/unit/", "tests2/", "unit/"),
                        Arbitraries.of("a.cpp", "b.cpp", "c.txt"))
                .as((suite, folder, file) -> suite + "%s at=" + DIRECTORY + "/" + folder + file + ":1")
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(lines -> IntStream.range(0, lines.size())
                        .mapToObj(i -> lines.get(i).replace("%s", "c" + i))
                        .toList());
    }

    @Provide
    Arbitrary<String> folders() {
        return Arbitraries.of("tests", "tests/", "./tests", "tests/unit", "unit", "./unit/", ".");
    }

    @Property(seed = "5", tries = 300)
    void aFolderSelectsWhatItsFilesDoUnlessAUnitHasItsName(
            @ForAll("placedCases") List<String> lines, @ForAll("folders") String folder) {
        TestModule module = Trees.module("m", lines.toArray(String[]::new));
        List<Path> files = module.tree().cases().stream()
                .map(unit -> new Folder(DIRECTORY).write(unit.location().file(), ""))
                .toList();
        List<String> byName = PathMatching.find(folder, List.of(module)).stream()
                .flatMap(match -> match.unit().cases().stream().map(Unit::path))
                .toList();
        List<String> byFiles = files.stream()
                .filter(file -> file.startsWith(DIRECTORY.resolve(folder).normalize()))
                .distinct()
                .flatMap(file -> selected(module, file.toString()).stream())
                .toList();

        List<String> selected = selected(module, folder);
        assertThat(selected).containsExactlyInAnyOrderElementsOf(byName.isEmpty() ? byFiles : byName);
        assertThat(Stream.concat(selected.stream(), selected(module, "!" + folder).stream()))
                .containsExactlyInAnyOrderElementsOf(selected(module, ""));
    }

    private static List<String> selected(TestModule module, String test) {
        Project project = Project.of("m", Configuration.in(DIRECTORY), Wording.COMMAND, List.of(DIRECTORY));
        return Trial.paths(new Workspace(project, Notices.NONE)
                .select(new Inventory(List.of(module), List.of()), Query.parse(test)));
    }
}
