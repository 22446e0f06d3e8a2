package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.executable.Loader;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.Starter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a run's cases may depend on, as it is just before they run. The decision and the record share one, so that no change falls between them. */
public final class Inputs {
    // How long a run of a few cases waits for the list of files. Without that list it proves nothing.
    private static final Duration SHORT_WAIT = Duration.ofMillis(60);
    private static final Duration LONG_WAIT = Duration.ofDays(1);

    private final Project project;
    private final Inventory inventory;
    private final long at;
    private final Future<ProjectFiles> listing;
    private final Function<Binary, List<Path>> libraries;
    private final List<FactSource> sources;
    private final Map<String, Facts> factsByBinary = new HashMap<>();

    /**
     * What lies outside the project's folders.
     *
     * @param variables those that a binary inherits
     */
    record Surroundings(long now, Map<String, String> variables, Function<Binary, List<Path>> libraries) {}

    Inputs(Project project, Inventory inventory, Surroundings surroundings, Future<ProjectFiles> listing) {
        this.project = project;
        this.inventory = inventory;
        this.at = surroundings.now();
        this.listing = listing;
        Map<Binary, List<Path>> known = new HashMap<>();
        libraries = binary -> known.computeIfAbsent(binary, surroundings.libraries());
        FactSource launch = new LaunchFacts();
        FactSource files = new FileFacts(libraries);
        sources = List.of(
                new SettingFacts(project),
                launch,
                files,
                new VariableFacts(surroundings.variables(), libraries),
                new FixtureFacts(inventory, List.of(launch, files)));
    }

    /** Lists the project's files on a thread of its own. */
    public static Inputs take(Project project, Inventory inventory) {
        long now = System.currentTimeMillis();
        List<Path> executables = inventory.executables();
        FutureTask<ProjectFiles> listing = new FutureTask<>(() -> ProjectFiles.of(project, executables));
        Thread lister = new Thread(listing, "boost-test-files");
        lister.setDaemon(true);
        lister.start();
        Map<String, String> variables = Host.variables(System.getenv());
        Starter.undoChanges(variables);
        return new Inputs(project, inventory, new Surroundings(now, variables, Loader::librariesOf), listing);
    }

    /** Nothing if the files are too many to list, or to wait for. */
    public Optional<NotedInputs> note(List<Plan> plans) {
        Map<String, Facts> binaries = new TreeMap<>();
        plans.forEach(plan -> binaries.put(plan.module().id(), factsOf(plan.module())));
        binaries.values().removeIf(facts -> !facts.doubts().isEmpty());
        boolean isWorthWaiting = project.settings().given(Setting.ONLY).isPresent()
                || plans.stream()
                        .anyMatch(plan ->
                                plan.cases().size() >= plan.module().claims().defaultCases(plan.tree()));
        return files(isWorthWaiting ? LONG_WAIT : SHORT_WAIT)
                .map(files -> new NotedInputs(new Event.InputsNoted(at, files.checksum(), binaries), files));
    }

    /** Those that bear on this binary alone. */
    Facts factsOf(TestModule module) {
        return factsByBinary.computeIfAbsent(module.id(), id -> {
            Facts.Builder facts = new Facts.Builder();
            sources.forEach(source -> source.collect(module, facts));
            return facts.build();
        });
    }

    Optional<ProjectFiles> files() {
        return files(LONG_WAIT);
    }

    private Optional<ProjectFiles> files(Duration limit) {
        try {
            return Optional.of(listing.get(limit.toMillis(), TimeUnit.MILLISECONDS))
                    .filter(ProjectFiles::isComplete);
        } catch (TimeoutException | ExecutionException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    /** Whether the file, without links, is the binary's executable or one of its libraries. */
    boolean isCodeOf(Binary binary, Path file) {
        return Stream.concat(Stream.of(binary.executable()), libraries.apply(binary).stream())
                .map(Folders::real)
                .anyMatch(file::equals);
    }

    boolean isCodeOfAnyBinary(Path file) {
        return inventory.binaries().stream().anyMatch(binary -> isCodeOf(binary, file));
    }
}
