package dev.boostbridge.engine.workspace;

import dev.boostbridge.engine.boost.Descriptions;
import dev.boostbridge.engine.boost.ListingParser;
import dev.boostbridge.engine.cmake.CMakeBuild;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Host;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.process.Supervisor;
import dev.boostbridge.engine.process.Workers;
import dev.boostbridge.engine.run.Lister;
import dev.boostbridge.engine.run.Runner;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.SourceLookup;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.source.SourceFinder;
import dev.boostbridge.engine.source.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One project, ready to be built, listed, selected from and run. */
public final class Workspace {
    private final Project project;
    private final Settings settings;
    private final Notices notices;
    private final SourceLookup scope;

    /**
     * Checks the settings.
     *
     * @param currentDirectory where the user stands, for relative paths in {@code -Dtest}
     */
    public Workspace(Project project, Path currentDirectory, Notices notices) {
        this.project = project;
        this.settings = Settings.from(project.properties());
        this.notices = notices;
        this.scope = new SourceLookup(
                List.of(project.baseDirectory(), currentDirectory), new SourceFinder(project), new Sources(), notices);
    }

    public Project project() {
        return project;
    }

    public Settings settings() {
        return settings;
    }

    public Sources sources() {
        return scope.sources();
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

    /** Builds what the terms need, and lists it. */
    public Inventory inventory(List<Term> terms) {
        return inventory(terms, Optional.empty());
    }

    /** @param keepIn where each listing is kept, under its binary's id */
    Inventory inventory(List<Term> terms, Optional<Path> keepIn) {
        try (Supervisor supervisor = new Supervisor(project.buildDirectory())) {
            List<Binary> binaries = binaries(terms, supervisor);
            Lister lister = new Lister(supervisor, settings);
            Map<String, TestModule> modules = new ConcurrentHashMap<>();
            Map<String, BrokenBinary> broken = new ConcurrentHashMap<>();
            Queue<Binary> unlisted = new ConcurrentLinkedQueue<>(binaries);
            Workers.run(Math.min(Math.max(Host.cores(), settings.jobs()), binaries.size()), () -> {
                for (Binary next = unlisted.poll(); next != null; next = unlisted.poll()) {
                    Binary binary = next;
                    try {
                        modules.put(
                                binary.id(),
                                lister.list(
                                        binary,
                                        "DOT",
                                        file -> read(
                                                binary,
                                                keepIn.isEmpty()
                                                        ? file
                                                        : Files.move(
                                                                file,
                                                                keepIn.get().resolve(binary.id())))));
                    } catch (BridgeException e) {
                        broken.put(binary.id(), new BrokenBinary(binary, String.valueOf(e.getMessage())));
                    }
                }
            });
            supervisor.requireOpen();
            return new Inventory(inOrder(binaries, modules), inOrder(binaries, broken));
        }
    }

    TestModule read(Binary binary, Path listing) throws IOException {
        UnaryOperator<String> sourcePaths = scope.finder().pathsOf(binary);
        try (InputStream in = Files.newInputStream(listing)) {
            TestTree tree = ListingParser.parse(in, sourcePaths);
            if (tree.cases().isEmpty()) {
                throw new BridgeException("its test tree is empty. Give it a case, or leave it out of <binaries>");
            }
            return new TestModule(binary, tree, sourcePaths);
        }
    }

    public Map<Unit, String> descriptions(TestModule module) {
        try (Supervisor supervisor = new Supervisor(project.buildDirectory())) {
            return new Lister(supervisor, settings).list(module.binary(), "HRF", file -> {
                try (InputStream in = Files.newInputStream(file)) {
                    return Descriptions.parse(in, module.tree());
                }
            });
        }
    }

    public Selection select(Inventory inventory, List<Term> terms) {
        return new Selection(inventory, terms, settings, scope);
    }

    public void run(List<Plan> plans, RunListener listener) {
        new Runner(project, settings, notices).run(plans, listener);
    }

    private List<Binary> binaries(List<Term> terms, Supervisor supervisor) {
        if (!isConfigured()) {
            throw new BridgeException(
                    "No Boost.Test binary is configured, and " + project.cmake().sourceDirectory()
                            + " has no CMakeLists.txt. Add <binaries> to the plugin's configuration, or give -D"
                            + Setting.BINARIES.key() + "=PATH.");
        }
        List<Binary> found = usesCMake()
                ? new CMakeBuild(project, settings, supervisor, notices).binaries(wantedFiles(terms))
                : BinarySearch.find(project, specs());
        if (found.isEmpty()) {
            throw new BridgeException(
                    "The CMake project in " + project.cmake().sourceDirectory() + " builds no Boost.Test executable"
                            + (wantedFiles(terms).isEmpty()
                                    ? ". If an option switches its tests on, set that in <cmake><cacheVariables>."
                                    : " from " + terms + "."));
        }
        return BinaryIds.assign(found.stream()
                .map(binary -> binary.withLaunch(binary.launch().inheriting(project.environment())))
                .toList());
    }

    private List<Project.BinarySpec> specs() {
        return settings.binaries()
                .map(paths -> Stream.of(paths.split(",", -1))
                        .map(String::strip)
                        .filter(path -> !path.isEmpty())
                        .map(path -> new Project.BinarySpec(path, Launch.in(project.baseDirectory())))
                        .toList())
                .orElse(project.binaries());
    }

    /** The files that the terms are about, if they are about nothing else. */
    private List<Predicate<Path>> wantedFiles(List<Term> terms) {
        List<Predicate<Path>> files = new ArrayList<>();
        for (Term term : terms.stream().filter(term -> !term.excludes()).toList()) {
            if (term.place().isEmpty()) {
                return List.of();
            }
            String typed = term.place().get().file();
            Optional<Path> existing = scope.existingFile(typed);
            files.add(source -> existing.map(source::equals)
                    .orElseGet(() -> source.toString().replace('\\', '/').endsWith("/" + typed)));
        }
        return files;
    }

    private static <T> List<T> inOrder(List<Binary> binaries, Map<String, T> byId) {
        return binaries.stream()
                .flatMap(binary -> Optional.ofNullable(byId.get(binary.id())).stream())
                .toList();
    }
}
