package dev.boostbridge.engine.workspace;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.cmake.BuildDirectory;
import dev.boostbridge.engine.cmake.HandedBuild;
import dev.boostbridge.engine.cmake.MissingTests;
import dev.boostbridge.engine.cmake.TargetRequest;
import dev.boostbridge.engine.cmake.UsersBuilds;
import dev.boostbridge.engine.config.CaseRules;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.coverage.Coverage;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Ledger;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.journal.RecordedTimes;
import dev.boostbridge.engine.listing.Lister;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.CaseTimes;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Clock;
import dev.boostbridge.engine.os.FolderLock;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.Supervisor;
import dev.boostbridge.engine.report.JavaNames;
import dev.boostbridge.engine.run.Runner;
import dev.boostbridge.engine.schedule.Durations;
import dev.boostbridge.engine.schedule.Parts;
import dev.boostbridge.engine.select.Completions;
import dev.boostbridge.engine.select.PlainNames;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.Shards;
import dev.boostbridge.engine.select.SourceLookup;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.source.SourceFinder;
import dev.boostbridge.engine.source.Sources;
import dev.boostbridge.engine.store.Store;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One project, ready to be built, listed, selected from and run. */
public final class Workspace {
    private final Project project;
    private final Settings settings;
    private final Notices notices;
    private final SourceLookup lookup;
    private long began = Long.MAX_VALUE;
    private @Nullable CaseTimes givenTimes;

    public Workspace(Project project, Notices notices) {
        this.project = project;
        this.settings = project.settings();
        this.notices = notices;
        this.lookup = new SourceLookup(
                project.pathStarts(),
                new SourceFinder(project, movedSourcesOf(project)),
                new Sources(),
                notices,
                settings.wording());
    }

    private static Function<String, Optional<String>> movedSourcesOf(Project project) {
        return project.usesCMake() && !project.builds() ? new HandedBuild(project)::sourceOf : file -> Optional.empty();
    }

    public Project project() {
        return project;
    }

    /** When it began to list its binaries, by the clock of the file system. Until then, only the build has written. */
    public long began() {
        return began;
    }

    public Settings settings() {
        return settings;
    }

    public Notices notices() {
        return notices;
    }

    public SourceLookup lookup() {
        return lookup;
    }

    /** Whether it has a build, or any of its paths and globs matches a file. */
    public boolean hasAnythingToRun() {
        return project.usesCMake()
                ? project.isConfigured()
                : project.configuration().build().isPresent()
                        || project.binaries().stream()
                                .anyMatch(spec -> BinarySearch.matchesAnyFile(project.baseDirectory(), spec.path()));
    }

    public Path cmakeBuildDirectory() {
        return new BuildDirectory(project).path();
    }

    /** Builds the project, and lists nothing. */
    public void build() {
        build(true);
    }

    /** Without tests, it leaves out those of their executables that no other target needs. */
    public void build(boolean withTests) {
        if (project.configuration().build().isEmpty() && !project.cmake().exists()) {
            throw BridgeException.usage(project.cmake().sourceDirectory()
                    + " has no CMakeLists.txt to build. Name its folder in <cmake><sourceDirectory>.");
        }
        withInventories(project, new Cancellation(), inventories -> {
            inventories.buildAll(withTests);
            return Inventory.EMPTY;
        });
    }

    public Inventory inventory(Query query) {
        return inventory(query, new Cancellation());
    }

    /** Builds what the query needs, and lists it. */
    public Inventory inventory(Query query, Cancellation cancellation) {
        if (!project.isConfigured()) {
            throw BridgeException.usage("No Boost.Test binary is configured, and "
                    + project.cmake().sourceDirectory()
                    + " has no CMakeLists.txt. To go on, " + settings.wording().binaries() + "."
                    + (project.hasOwnBuild() ? " " + HandedBuild.offer(settings.wording()) : "")
                    + new MissingTests(project, project.buildDirectory()).hints());
        }
        if (settings.get(Setting.COVERAGE)) {
            Coverage.requireGcovr(settings.wording());
        }
        new LaunchSettings(project).check(notices);
        // A bad file is refused before the build.
        CaseTimes unused = givenTimes();
        Inventory inventory = project.usesCMake()
                ? inventoryOfCMake(query, cancellation)
                : withInventories(project, cancellation, inventories -> {
                    if (project.configuration().build().isPresent()) {
                        inventories.buildAll(true);
                    }
                    return inventories.ofNamedBinaries();
                });
        if ((!project.usesCMake() || query.startsFromEverything())
                && inventory.broken().isEmpty()) {
            new Overrides(project, lookup).warnOfUnused(inventory, notices);
        }
        return inventory;
    }

    private Inventory inventoryOfCMake(Query query, Cancellation cancellation) {
        TargetRequest request = targetsFor(query);
        Predicate<Inventory> suffices = inventory -> select(inventory, query).hasMatchedEachTermByName();
        Optional<Inventory> found =
                withInventories(project, cancellation, inventories -> inventories.ofCMake(request, suffices));
        if (found.isPresent()) {
            return found.get();
        }
        Project below = projectBelow(notices).orElseThrow(() -> noTestsIn(project, query));
        notices.info(
                "The top project has no tests, so those in " + below.cmake().sourceDirectory() + " are taken.");
        return withInventories(below, cancellation, inventories -> inventories.ofCMake(request, suffices))
                .orElseThrow(() -> noTestsIn(below, query));
    }

    /** The separate CMake project that has the tests, should the top one turn out to have none. */
    private Optional<Project> projectBelow(Notices heard) {
        return new MissingTests(project, cmakeBuildDirectory())
                .onlyProjectWithTests()
                .map(below ->
                        project.hasPom() ? below : below.withCMake(UsersBuilds.choose(below.cmake(), settings, heard)))
                .map(project::with);
    }

    private BridgeException noTestsIn(Project built, Query query) {
        String none = "The CMake project in " + built.cmake().sourceDirectory() + " builds no Boost.Test executable";
        String hints = new MissingTests(project, new BuildDirectory(built).path()).hints();
        if (targetsFor(query).isOnlyAboutFiles()) {
            return BridgeException.usage(none + " from " + query.terms() + "." + hints);
        }
        return new BridgeException(none + "."
                + (hints.isEmpty()
                        ? " If its tests are in another project, give "
                                + settings.wording().sourceDirectory("FOLDER")
                                + "; if a variable switches them on, give "
                                + settings.wording().cacheVariable("NAME", "ON") + "."
                        : hints));
    }

    /** Configures the CMake project, and says whether it adds the folder. */
    public boolean includes(Path folder) {
        return withInventories(project, new Cancellation(), inventories -> inventories.includes(folder));
    }

    /** The next level of the names that begin so. It builds nothing, since a key press must not start a compiler. */
    public Set<String> completionsOf(String typed) {
        return Completions.of(typed, inventoryAsBuilt().modules());
    }

    private Inventory inventoryAsBuilt() {
        return withInventories(
                project,
                new Cancellation(),
                inventories -> project.usesCMake() ? inventories.ofCMakeAsBuilt() : inventories.ofNamedBinaries());
    }

    private <T> T withInventories(Project built, Cancellation cancellation, Function<Inventories, T> work) {
        if (project.keepsRecords()) {
            Folders.createIgnored(project.buildDirectory());
        }
        try (Supervisor supervisor = new Supervisor(project.buildDirectory(), notices)) {
            Inventories inventories = new Inventories(built, notices, supervisor, lookup.finder(), cancellation);
            T result = work.apply(inventories);
            began = inventories.listingBegan();
            return result;
        }
    }

    public Map<Unit, String> descriptions(TestModule module) {
        try (Supervisor supervisor = new Supervisor(project.buildDirectory(), notices)) {
            return module.isCommands()
                    ? Map.of()
                    : new Lister(supervisor, settings, lookup.finder()::pathsOf, new Cancellation())
                            .descriptions(module);
        }
    }

    /** What a plain run takes on this machine, whatever {@code only} says. */
    public Selection select(Inventory inventory, Query query) {
        Selection selection = selectUndivided(inventory, query);
        Predicate<TestModule> lacksFixtures =
                module -> ExecutableMarks.lacksFixtures(module.binary().executable());
        settings.shard()
                .ifPresent(shard -> selection.narrow(
                        new Shards(shard, givenTimes(), lacksFixtures).partOf(selection.whole(), inventory.modules())));
        return selection;
    }

    public Selection selectUndivided(Inventory inventory, Query query) {
        return new Selection(inventory, query, settings, lookup);
    }

    /** Those that the run is divided by. */
    public CaseTimes givenTimes() {
        if (givenTimes == null) {
            givenTimes = project.fileOf(Setting.DURATIONS)
                    .filter(file -> settings.shard().isPresent())
                    .map(file -> RecordedTimes.read(file, settings.wording().name(Setting.DURATIONS)))
                    .orElse(CaseTimes.NONE);
        }
        return givenTimes;
    }

    /** Until a build has succeeded, it is not known which of two CMake projects has the tests, so both count. */
    public BuildFiles buildFiles(Inventory inventory) {
        List<Path> cmakeDirectories = !project.usesCMake() || !project.builds()
                ? List.of()
                : inventory
                        .cmakeDirectory()
                        .map(List::of)
                        .orElseGet(() -> Stream.concat(Stream.of(project), projectBelow(Notices.NONE).stream())
                                .map(built -> new BuildDirectory(built).path())
                                .toList());
        return new BuildFiles(project, inventory, cmakeDirectories, lookup.sources());
    }

    public void run(Inventory inventory, List<Plan> plans, Consumer<Event> listener, Cancellation cancellation) {
        run(inventory, plans, plans, listener, cancellation);
    }

    /** Runs the plans as a share of the whole, whose rest is left to other machines or JVMs. */
    public void run(
            Inventory inventory,
            List<Plan> plans,
            List<Plan> whole,
            Consumer<Event> listener,
            Cancellation cancellation) {
        Map<String, Durations> durations = new HashMap<>();
        if (settings.get(Setting.JOBS) > 1) {
            History history = new Store(project.workDirectory()).history();
            plans.forEach(plan -> durations.put(plan.module().id(), new Durations(history.durationsOf(plan.module()))));
        }
        Runner runner = new Runner(project, rulesFor(inventory), inventory, whole, notices, cancellation);
        // Locks and fixtures hold for Surefire's other forks too.
        FolderLock.Held lock = Parts.hasConstraints(inventory)
                ? FolderLock.ifWritable(project.workDirectory().resolve("run.lock"))
                : () -> {};
        try (lock) {
            runner.run(plans, this::nameOf, durations, listener);
        }
    }

    /** Tells of the binaries that could not be listed, each as a plan without cases. */
    public void tellOfBroken(Selection selection, Consumer<Event> listener) {
        Ledger ledger = new Ledger(listener, Optional::empty);
        for (BrokenBinary broken : selection.broken()) {
            PlannedBinary binary = new PlannedBinary(nameOf(broken.binary()), List.of(), 0, false);
            ledger.accept(new Event.Planned(binary));
            ledger.accept(new Event.ProblemFound(binary, broken.fault(), List.of(), Clock.now()));
            ledger.settle(Clock.now());
        }
    }

    private PlannedBinary.Name nameOf(Binary binary) {
        return new PlannedBinary.Name(project.name(), binary.id(), JavaNames.marker(binary, settings));
    }

    public CaseRules rulesFor(Inventory inventory) {
        return new Overrides(project, lookup).over(inventory);
    }

    private TargetRequest targetsFor(Query query) {
        List<Predicate<Path>> files = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Term term : query.inclusions()) {
            term.place().ifPresentOrElse(place -> files.add(isMeantBy(place.file())), () -> names.add(term.text()));
        }
        List<Path> folders = names.stream()
                .flatMap(name -> lookup.existingFolder(name).stream())
                .toList();
        // Only all binaries together can tell whether such a word excludes a folder, or a unit of that name.
        boolean mayExcludeFolder = query.terms().stream()
                .anyMatch(term ->
                        term.excludes() && lookup.existingFolder(term.text()).isPresent());
        return new TargetRequest(
                files, names, !query.startsFromEverything() && !mayExcludeFolder, PlainNames.in(query), folders, false);
    }

    private Predicate<Path> isMeantBy(String typed) {
        Optional<Path> existing = lookup.existingFile(typed).map(Folders::real);
        return existing.isEmpty()
                ? source -> Host.endsWith(source.toString(), typed)
                : source -> Objects.equals(source.getFileName(), existing.get().getFileName())
                        && Folders.real(source).equals(existing.get());
    }
}
