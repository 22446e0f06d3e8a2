package dev.boostbridge.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.Cancellation;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.select.Misses;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Lists, selects and runs one binary as the goals do, and checks that each planned case is reported once. */
public final class Trial implements RunListener, Notices {
    public final Map<String, CaseResult> results = Collections.synchronizedMap(new LinkedHashMap<>());
    public final List<Fault> problems = new CopyOnWriteArrayList<>();
    public final List<String> notices = new CopyOnWriteArrayList<>();
    public String outsideOutput = "";

    public final List<String> corrections = new CopyOnWriteArrayList<>();
    public final List<String> printedLive = new CopyOnWriteArrayList<>();
    public final List<String> decisions = new CopyOnWriteArrayList<>();

    private final Path executable;
    private final Path directory;
    private final Map<String, String> properties = new HashMap<>();
    private final Map<String, String> environment = new HashMap<>();
    private final Set<Unit> started = ConcurrentHashMap.newKeySet();
    private List<String> options = List.of();
    private List<String> args = List.of();
    private List<String> wrapper = List.of();

    public Trial(Path executable, Path directory) {
        this.executable = executable;
        this.directory = directory;
    }

    public Trial(NativeModule module, Path directory) {
        this(module.executable(), directory);
    }

    public Trial set(Setting<?> setting, String value) {
        properties.put(setting.key(), value);
        return this;
    }

    public Trial env(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public Trial options(String... words) {
        options = List.of(words);
        return this;
    }

    public Trial args(String... words) {
        args = List.of(words);
        return this;
    }

    public Trial wrapper(String... words) {
        wrapper = List.of(words);
        return this;
    }

    public Workspace workspace() {
        Project.BinarySpec binary = new Project.BinarySpec(
                executable.toString(), new Launch(options, args, directory, environment, wrapper));
        return new Workspace(
                new Project(
                        directory,
                        directory,
                        List.of(binary),
                        Project.CMakeSpec.in(directory),
                        List.of(),
                        Map.of(),
                        properties),
                directory,
                this);
    }

    public Inventory inventory() {
        return workspace().inventory(Query.EVERYTHING);
    }

    public Selection select(String test) {
        return workspace().select(inventory(), Query.parse(test));
    }

    public String miss(String test) {
        return Misses.of(List.of(select(test)), term -> false).ofEverything().orElseThrow();
    }

    public Trial run() {
        return run("");
    }

    public Trial run(String test) {
        Selection selection = select(test);
        assertThat(selection.broken()).isEmpty();
        workspace().run(selection.inventory(), selection.plans(), this, new Cancellation());
        assertThat(new TreeSet<>(results.keySet())).isEqualTo(new TreeSet<>(paths(selection)));
        return this;
    }

    public static List<String> paths(Selection selection) {
        return selection.plans().stream()
                .flatMap(plan -> plan.cases().stream())
                .map(Unit::path)
                .toList();
    }

    /** A letter for each case, in the listing's order: Passed, Failed, Error, Skipped. */
    public String verdicts() {
        return results.values().stream()
                .sorted(Comparator.comparingInt(result -> result.unit().index()))
                .map(result -> result.verdict().name().substring(0, 1))
                .collect(joining());
    }

    public String says(String path) {
        CaseResult result = results.get(path);
        return result.reason() + result.faults().stream().map(Fault::toString).collect(joining("\n"));
    }

    @Override
    public void caseStarted(Plan plan, Unit unit) {
        assertThat(started.add(unit)).as("%s starts once", unit).isTrue();
    }

    @Override
    public void caseFinished(Plan plan, CaseResult result) {
        assertThat(started.contains(result.unit()) || result.verdict() == Verdict.SKIPPED)
                .as("%s has started unless skipped", result.unit())
                .isTrue();
        assertThat(results.put(result.unit().path(), result))
                .as("%s is reported once", result.unit())
                .isNull();
    }

    @Override
    public void casePrinted(Plan plan, Unit unit, String text) {
        assertThat(results).doesNotContainKey(unit.path());
        printedLive.add(unit + ": " + text);
    }

    @Override
    public void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {
        CaseResult first = results.get(result.unit().path());
        assertThat(first.verdict()).isEqualTo(earlier).isIn(Verdict.PASSED, Verdict.SKIPPED);
        assertThat(result.failed()).isTrue();
        results.put(result.unit().path(), result.withOutput(first.output()));
        corrections.add(result.unit().path());
    }

    @Override
    public void debug(Supplier<String> message) {
        decisions.add(message.get());
    }

    @Override
    public void binaryFinished(Plan plan, List<Fault> found, String output) {
        problems.addAll(found);
        outsideOutput += output;
    }

    @Override
    public void info(String message) {
        notices.add(message);
    }

    @Override
    public void warn(String message) {
        notices.add(message);
    }
}
