package dev.boostbridge.engine.workspace;

import dev.boostbridge.engine.cmake.BuildDirectory;
import dev.boostbridge.engine.cmake.CMakeBuild;
import dev.boostbridge.engine.cmake.Cache;
import dev.boostbridge.engine.cmake.MissingTests;
import dev.boostbridge.engine.cmake.Wanted;
import dev.boostbridge.engine.history.LastVerdicts;
import dev.boostbridge.engine.history.LoadedFiles;
import dev.boostbridge.engine.listing.Lister;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Cancellation;
import dev.boostbridge.engine.model.FolderLock;
import dev.boostbridge.engine.model.Folders;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Listeners;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.process.Supervisor;
import dev.boostbridge.engine.report.Coverage;
import dev.boostbridge.engine.run.Runner;
import dev.boostbridge.engine.schedule.DurationHistory;
import dev.boostbridge.engine.schedule.Parts;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.SourceLookup;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.source.SourceFinder;
import dev.boostbridge.engine.source.Sources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** One project, ready to be built, listed, selected from and run. */
public final class Workspace {
    private final Project project;
    private final Settings settings;
    private final Notices notices;
    private final SourceLookup lookup;

    /**
     * Checks the settings.
     *
     * @param directories those that a relative path in a query may start from, the likeliest first
     */
    public Workspace(Project project, List<Path> directories, Notices notices) {
        this.project = project;
        this.settings = Settings.from(project.properties());
        this.notices = notices;
        this.lookup = new SourceLookup(directories, new SourceFinder(project), new Sources(), notices);
    }

    /** @param currentDirectory where the user stands */
    public Workspace(Project project, Path currentDirectory, Notices notices) {
        this(project, List.of(project.baseDirectory(), currentDirectory), notices);
    }

    public Project project() {
        return project;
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

    /** Whether the project names any binary, or has a CMake build to find them in. */
    public boolean isConfigured() {
        return !specs().isEmpty() || project.cmake().exists();
    }

    public boolean usesCMake() {
        return specs().isEmpty();
    }

    /** Whether it has a CMake build, or any of its paths and globs matches a file. */
    public boolean hasAnythingToRun() {
        return usesCMake()
                ? project.cmake().exists()
                : specs().stream().anyMatch(spec -> BinarySearch.matchesAnyFile(project.baseDirectory(), spec.path()));
    }

    public Path cmakeBuildDirectory() {
        return new BuildDirectory(project, settings).path();
    }

    /** Builds the CMake project, and looks for no test. */
    public void build() {
        if (!project.cmake().exists()) {
            throw BridgeException.usage(project.cmake().sourceDirectory()
                    + " has no CMakeLists.txt to build. Name its folder in <cmake><sourceDirectory>.");
        }
        try (Supervisor supervisor = new Supervisor(project.buildDirectory(), notices)) {
            new CMakeBuild(project, settings, supervisor, notices).buildAll();
        }
    }

    /** Builds what the query needs, and lists it. */
    public Inventory inventory(Query query) {
        if (!isConfigured()) {
            throw BridgeException.usage(
                    "No Boost.Test binary is configured, and " + project.cmake().sourceDirectory()
                            + " has no CMakeLists.txt. Add <binaries> to the plugin's configuration, or give -D"
                            + Setting.BINARIES.key() + "=PATH."
                            + MissingTests.cures(
                                    project.baseDirectory(),
                                    project.cmake().sourceDirectory(),
                                    Cache.read(project.buildDirectory())));
        }
        if (settings.get(Setting.COVERAGE)) {
            Coverage.requireGcovr();
        }
        try (Supervisor supervisor = new Supervisor(project.buildDirectory(), notices)) {
            Inventories inventories = new Inventories(project, settings, notices, supervisor, lookup.finder());
            return usesCMake() ? inventories.ofCMake(wanted(query), query.terms()) : inventories.of(specs());
        }
    }

    /** Lists what is there, and builds nothing. */
    public Inventory inventoryAsBuilt() {
        try (Supervisor supervisor = new Supervisor(project.buildDirectory(), notices)) {
            Inventories inventories = new Inventories(project, settings, notices, supervisor, lookup.finder());
            return usesCMake()
                    ? inventories.of(new CMakeBuild(project, settings, supervisor, notices).asBuilt())
                    : inventories.of(specs());
        }
    }

    public Map<Unit, String> descriptions(TestModule module) {
        try (Supervisor supervisor = new Supervisor(project.buildDirectory(), notices)) {
            return module.isCommands()
                    ? Map.of()
                    : new Lister(supervisor, settings, lookup.finder()::pathsOf).descriptions(module);
        }
    }

    public Selection select(Inventory inventory, Query query) {
        return new Selection(
                inventory,
                query,
                settings,
                lookup,
                module -> isDue(inventory, module, settings.given(Setting.ONLY).orElseThrow()));
    }

    public Predicate<Unit> isDue(Inventory inventory, TestModule module, Setting.Only only) {
        return new LastVerdicts(project.workDirectory(), inventory)
                .isDue(module, only, () -> LoadedFiles.of(module.binary(), project.buildDirectory(), notices));
    }

    /** Runs the plans, and records their verdicts and durations where the project has a folder for that. */
    public void run(Inventory inventory, List<Plan> plans, RunListener listener, Cancellation cancellation) {
        boolean keepsRecords = Files.isDirectory(project.buildDirectory())
                || Files.exists(project.baseDirectory().resolve("pom.xml"));
        DurationHistory durations =
                new DurationHistory(project.workDirectory(), settings.get(Setting.JOBS) > 1 ? plans : List.of());
        RunListener all = keepsRecords
                ? Listeners.of(new LastVerdicts(project.workDirectory(), inventory), durations, listener)
                : listener;
        Runnable run = () ->
                new Runner(project, settings, notices).run(plans, inventory, durations.byBinary(), all, cancellation);
        if (Parts.hasConstraints(inventory)) {
            // Locks and fixtures hold for Surefire's other forks too.
            FolderLock.during(project.workDirectory().resolve("run.lock"), () -> {
                run.run();
                return true;
            });
        } else {
            run.run();
        }
    }

    private List<Project.BinarySpec> specs() {
        return settings.given(Setting.BINARIES)
                .map(paths -> paths.stream()
                        .map(path -> new Project.BinarySpec(path, Launch.in(project.baseDirectory())))
                        .toList())
                .orElse(project.binaries());
    }

    private Wanted wanted(Query query) {
        List<Predicate<Path>> files = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Term term : query.inclusions()) {
            term.place().ifPresentOrElse(place -> files.add(isMeantBy(place.file())), () -> names.add(term.text()));
        }
        return new Wanted(names.isEmpty() && !query.startsFromEverything() ? files : List.of(), files, names);
    }

    private Predicate<Path> isMeantBy(String typed) {
        Optional<Path> existing = lookup.existingFile(typed).map(Folders::real);
        return existing.isEmpty()
                ? source -> source.toString().replace('\\', '/').endsWith("/" + typed)
                : source -> Objects.equals(source.getFileName(), existing.get().getFileName())
                        && Folders.real(source).equals(existing.get());
    }
}
