package dev.boostbridge.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.select.Misses;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.session.Audience;
import dev.boostbridge.engine.session.ProjectSelection;
import dev.boostbridge.engine.session.Session;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Lists, selects and runs one binary as the goals do, and checks that each planned case is reported once. */
public final class Trial implements Consumer<Event>, Notices {
    public final Map<String, CaseResult> results = Collections.synchronizedMap(new LinkedHashMap<>());
    public final List<Fault> problems = new CopyOnWriteArrayList<>();
    public final List<String> notices = new CopyOnWriteArrayList<>();
    public final Map<String, Tries> tries = new ConcurrentHashMap<>();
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
        Configuration.BinarySpec binary = new Configuration.BinarySpec(
                executable.toString(), new Launch(options, args, directory, environment, wrapper));
        Configuration project = new Configuration(
                directory,
                directory.resolve("target"),
                List.of(binary),
                CMakeSpec.in(directory),
                List.of(),
                Map.of(),
                Map.of());
        return new Workspace(Project.of(TomlSettings.apply(project, properties, Wording.MAVEN)), this);
    }

    public Inventory inventory() {
        return workspace().inventory(Query.EVERYTHING);
    }

    public Selection select(String test) {
        return ProjectSelection.of(workspace(), inventory(), Query.parse(test)).selection();
    }

    public String miss(String test) {
        return Misses.of(List.of(select(test)), term -> false).ofEverything().orElseThrow();
    }

    public Trial run() {
        return run("");
    }

    public Trial run(String test) {
        Set<String> planned = new TreeSet<>();
        Totals totals = perform(test, new Cancellation(), andThen(event -> {
            if (event instanceof Event.Planned plan) {
                assertThat(plan.binary().cases())
                        .as("the cases that could be listed")
                        .isNotEmpty();
                plan.binary().cases().forEach(unit -> planned.add(unit.path()));
            }
        }));
        assertThat(totals.abort()).isEmpty();
        assertThat(new TreeSet<>(results.keySet())).isEqualTo(planned);
        return this;
    }

    public Totals perform(String test, Cancellation cancellation, Consumer<Event> views) {
        return perform(
                workspace().project(),
                test,
                cancellation,
                new Audience(views, this, notices::add, List.of("mvn"), Optional.of(directory), false));
    }

    public static Totals perform(Project project, String test, Cancellation cancellation, Audience audience) {
        return Session.perform(
                List.of(project),
                Query.parse(test),
                audience,
                cancellation,
                session -> session.plan().forEach(session::run));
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
    public void accept(Event event) {
        if (event instanceof Event.CaseStarted start) {
            assertThat(started.add(start.unit()))
                    .as("%s starts once", start.unit())
                    .isTrue();
        } else if (event instanceof Event.CaseFinished finished) {
            CaseResult result = finished.result();
            assertThat(started.contains(result.unit()) || result.verdict() == Verdict.SKIPPED)
                    .as("%s has started unless skipped", result.unit())
                    .isTrue();
            assertThat(results.put(result.unit().path(), result))
                    .as("%s is reported once", result.unit())
                    .isNull();
            tries.put(result.unit().path(), finished.tries());
        } else if (event instanceof Event.CasePrinted printed) {
            assertThat(results).doesNotContainKey(printed.unit().path());
            printedLive.add(printed.unit() + ": " + printed.text());
        } else if (event instanceof Event.CaseCorrected corrected) {
            String path = corrected.result().unit().path();
            CaseResult first = results.get(path);
            assertThat(first.verdict()).isEqualTo(corrected.earlier()).isIn(Verdict.PASSED, Verdict.SKIPPED);
            assertThat(corrected.result().failed()).isTrue();
            results.put(path, corrected.result().withOutput(first.output()));
            corrections.add(path);
        } else if (event instanceof Event.BinaryFinished finished) {
            problems.addAll(finished.problems());
            outsideOutput += finished.output();
        }
    }

    @Override
    public void debug(Supplier<String> message) {
        decisions.add(message.get());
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
