package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.FolderLock;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Glob;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Brings a CMake project up to date, and finds its Boost.Test executables and CTest entries. */
public final class CMakeBuild {
    private final Project project;
    private final Settings settings;
    private final Notices notices;
    private final BuildDirectory directory;
    private final FileApi api;
    private final BuildTool tool;
    private Map<String, String> unhonoured = Map.of();
    private Optional<String> ninja = Optional.empty();

    public CMakeBuild(Project project, BuildTool tool, Notices notices) {
        this.project = project;
        this.settings = project.settings();
        this.notices = notices;
        directory = new BuildDirectory(project);
        api = new FileApi(directory.path());
        this.tool = tool;
    }

    /** Builds {@code all}, or all of it but the tests. */
    public void buildAll(boolean withTests) {
        locked(() -> announce(withTests ? buildAll(configure()) : buildWithoutTests(configure())));
    }

    private CodeModel buildWithoutTests(CodeModel model) throws IOException {
        Set<Target> inAll = DefaultTargets.of(model);
        List<Target> tests = choice(model).onlyForTesting(inAll);
        if (tests.isEmpty()) {
            return buildAll(model);
        }
        compile(
                model,
                model.targets().stream()
                        .filter(target -> inAll.contains(target)
                                && !tests.contains(target)
                                && !choice(model).excludes(target)
                                && !target.isGeneratorsOwn())
                        .toList());
        notices.info("Not built, since the tests are skipped: "
                + tests.stream().map(Target::name).collect(joining(", ")) + ".");
        return model;
    }

    public BuiltProject build(TargetRequest wanted) {
        BuiltProject built = locked(() -> {
            CodeModel model = configure();
            List<Target> owners = choice(model).owners(wanted);
            owners = owners.isEmpty() || CTestListing.discoversTests(model) ? List.of() : owners;
            BuiltProject found = owners.isEmpty() ? buildTests(buildAll(model), wanted) : buildOwners(model, owners);
            announce(model);
            if (settings.get(Setting.COVERAGE)) {
                StaleNotes.remove(model);
            }
            return found;
        });
        directory.presets().flatMap(presets -> presets.unheeded(settings)).ifPresent(notices::warn);
        if (!unhonoured.isEmpty()) {
            notices.warn("These CTest properties have no effect here: "
                    + unhonoured.entrySet().stream()
                            .map(entry -> entry.getKey() + " (of " + entry.getValue() + ")")
                            .collect(joining(", "))
                    + ".");
        }
        return built;
    }

    /** Whether the project adds this source folder. To learn that it is configured, but not built. */
    public boolean includes(Path folder) {
        return locked(
                () -> configure().sourceFolders().stream().map(Folders::real).anyMatch(Folders.real(folder)::equals));
    }

    /** What an earlier build has left, however stale. */
    public BuiltProject asBuilt() {
        try {
            CodeModel model = api.codeModel(directory::configuration);
            return describe(model, Set.copyOf(model.targets()), entries(model));
        } catch (IOException e) {
            throw new BridgeException("Nothing is built in " + directory.path(), e);
        }
    }

    private CodeModel announce(CodeModel model) {
        Path path = directory.path();
        notices.info("Built in "
                + (path.startsWith(project.baseDirectory()) && !path.equals(project.baseDirectory())
                        ? project.baseDirectory().relativize(path)
                        : path)
                + (model.configuration().isEmpty() ? "" : " (" + model.configuration() + ")")
                + (tool.hasWorked() ? ", in " + Times.spell(tool.time()) : ": up to date"));
        if (directory.isOwn()
                && project.hasPom()
                && project.cmake().preset().isEmpty()
                && project.cmake().buildDirectory().isEmpty()) {
            UsersBuilds.of(project.cmake().sourceDirectory()).stream()
                    .findFirst()
                    .map(project.baseDirectory()::relativize)
                    .ifPresent(theirs -> notices.info("You have a build in " + theirs + " too. To test that one, give "
                            + settings.wording()
                                    .either(
                                            "<cmake><buildDirectory>" + theirs + "</buildDirectory></cmake>",
                                            "-B " + Command.quoted(theirs.toString()))
                            + "."));
        }
        return model;
    }

    private <T> T locked(FolderLock.Work<T> work) {
        Folders.createIgnored(directory.path());
        return FolderLock.during(directory.path().resolve("boost-test.lock"), work);
    }

    private CodeModel configure() throws IOException {
        Configurer.Outcome outcome = new Configurer(project, directory).configure(tool);
        if (outcome == Configurer.Outcome.CREATED
                && directory.isOwn()
                && directory.presets().isEmpty()) {
            new PresetChoice(project.cmake().sourceDirectory())
                    .offer(settings.wording())
                    .ifPresent(notices::info);
        }
        Cache cache = Cache.read(directory.path());
        ninja = Optional.of(cache.get("CMAKE_MAKE_PROGRAM"))
                .filter(program -> cache.get("CMAKE_GENERATOR").equals("Ninja") && new File(program).isFile());
        return api.codeModel(directory::configuration);
    }

    private TargetChoice choice(CodeModel model) {
        return new TargetChoice(model, settings.given(Setting.EXCLUDE_TARGETS).orElse(List.of()));
    }

    /** Returns the model as it is afterwards: building may configure again. */
    private CodeModel buildAll(CodeModel model) throws IOException {
        TargetChoice choice = choice(model);
        if (model.targets().stream().anyMatch(choice::excludes)) {
            Set<Target> inAll = DefaultTargets.of(model);
            compile(
                    model,
                    model.targets().stream()
                            .filter(target -> inAll.contains(target) && !choice.excludes(target))
                            .toList());
        } else {
            settings.given(Setting.EXCLUDE_TARGETS)
                    .ifPresent(names -> notices.warn(settings.wording().name(Setting.EXCLUDE_TARGETS)
                            + " matches no target: " + String.join(", ", names) + "."));
            runBuild(buildWords(model, List.of()));
        }
        return api.hasReplaced(model) ? api.codeModel(directory::configuration) : model;
    }

    private BuiltProject buildTests(CodeModel model, TargetRequest wanted) throws IOException {
        TargetChoice choice = choice(model);
        Set<Target> built = DefaultTargets.of(model);
        built.removeIf(choice::excludes);
        List<CTestEntry> entries = entries(model);
        boolean runsOthers = settings.get(Setting.OTHER_TESTS) == Setting.OtherTests.RUN;
        List<Target> tests = model.targets().stream()
                .filter(built::contains)
                .filter(CMakeBuild::isBoostTest)
                .toList();
        List<Target> more = choice.beyond(
                built,
                entries,
                entry -> runsOthers
                        || entry.constraints().isFixture()
                        || tests.stream().anyMatch(test -> test.isNamedBy(entry)),
                wanted);
        if (tests.isEmpty()
                && more.isEmpty()
                && describe(model, built, entries).stubs().isEmpty()) {
            more = choice.lastResort(entries);
        }
        if (!more.isEmpty()) {
            compile(model, more);
            built.addAll(more);
            entries = entries(model);
        }
        List<Target> excluded =
                model.targets().stream().filter(choice::excludes).toList();
        if (!excluded.isEmpty()) {
            notices.info("Left out, with their CTest entries: "
                    + excluded.stream().map(Target::name).collect(joining(", ")) + ".");
        }
        return describe(model, built, entries);
    }

    private BuiltProject buildOwners(CodeModel model, List<Target> owners) throws IOException {
        Set<Target> built = new LinkedHashSet<>();
        List<CTestEntry> entries = List.of();
        // An entry shows its whole command only once its program exists.
        for (List<Target> next = owners; !next.isEmpty(); ) {
            compile(model, next);
            built.addAll(next);
            entries = TargetChoice.entriesFor(owners, entries(model));
            next = choice(model).namedBy(entries).stream()
                    .filter(target -> !built.contains(target))
                    .toList();
        }
        return describe(model, built, entries);
    }

    private List<CTestEntry> entries(CodeModel model) throws IOException {
        CTestListing listing = new CTestListing(model, directory, tool);
        unhonoured = listing.unhonoured();
        return choice(model).withoutExcluded(listing.read());
    }

    private static boolean isBoostTest(Target target) {
        return target.executable().filter(ExecutableMarks::isBoostTest).isPresent();
    }

    private void compile(CodeModel model, List<Target> targets) throws IOException {
        if (!targets.isEmpty()) {
            runBuild(buildWords(model, targets.stream().map(Target::name).toList()));
        }
    }

    private void runBuild(List<String> words) throws IOException {
        long start = System.currentTimeMillis();
        try {
            tool.run(
                    "CMake could not build the project",
                    directory.command(words),
                    List.of(project.cmake().sourceDirectory(), directory.path()));
        } finally {
            if (tool.hasWorked()) {
                LateSaves.mend(directory.path(), start);
            }
        }
    }

    /** @param targets none for {@code all} */
    private List<String> buildWords(CodeModel model, List<String> targets) {
        Optional<String> jobs = directory
                .presets()
                .flatMap(Presets::buildJobs)
                .or(() ->
                        Optional.of(Host.cores()).filter(cores -> System.getenv("CMAKE_BUILD_PARALLEL_LEVEL") == null))
                .map(String::valueOf);
        // Ninja is called directly, since CMake takes several times longer to start than Ninja takes to find no work.
        if (ninja.isPresent() && jobs.isPresent() && System.getenv("VERBOSE") == null) {
            return Stream.concat(Stream.of(ninja.get(), "-j", jobs.get()), targets.stream())
                    .toList();
        }
        List<String> words =
                new ArrayList<>(List.of("cmake", "--build", model.buildRoot().toString()));
        if (!model.configuration().isEmpty()) {
            words.addAll(List.of("--config", model.configuration()));
        }
        jobs.ifPresent(count -> words.addAll(List.of("--parallel", count)));
        words.addAll(targets.isEmpty() ? List.of() : List.of("--target"));
        words.addAll(targets);
        return words;
    }

    /** The words that start a cross-compiled program which no CTest entry names. A toolchain file need not put them into the cache. */
    private List<String> emulator() throws IOException {
        String name = "CMAKE_CROSSCOMPILING_EMULATOR";
        Cache cache = Cache.read(directory.path());
        if (!cache.get(name).isEmpty()) {
            return List.of(cache.get(name).split(";", -1));
        }
        Optional<Path> system = cache.get("CMAKE_TOOLCHAIN_FILE").isEmpty()
                ? Optional.empty()
                : Glob.expand(directory.path().resolve("CMakeFiles"), "*/CMakeSystem.cmake").stream()
                        .reduce((older, newer) -> newer);
        try {
            List<List<String>> values = system.isEmpty()
                    ? List.of()
                    : tool.evaluate(system.get(), List.of("CMAKE_CROSSCOMPILING", name), directory.path());
            return values.isEmpty() || !values.get(0).contains("TRUE") ? List.of() : values.get(1);
        } catch (BridgeException e) {
            // The toolchain file needs a project to run in, so we go on without an emulator. A program that cannot
            // start says why.
            return List.of();
        }
    }

    private BuiltProject describe(CodeModel model, Set<Target> built, List<CTestEntry> entries) throws IOException {
        Launch unregistered =
                Launch.in(project.baseDirectory()).withWrapper(emulator()).inheriting(directory.testEnvironment(model));
        BuiltProject result = new BuiltProject(directory.path(), new ArrayList<>(), new ArrayList<>(), entries);
        Map<Path, Boolean> hasBoostTest = new HashMap<>();
        for (Target target : model.targets()) {
            if (built.contains(target) && target.executable().isPresent()) {
                Binary binary = new Binary(
                        target.name(),
                        target.executable().get(),
                        unregistered,
                        target.directories(),
                        model.sharedLibrariesOf(target),
                        true);
                if (isBoostTest(target)) {
                    result.programs().add(binary);
                } else if (binary.libraries().stream()
                        .anyMatch(library -> hasBoostTest.computeIfAbsent(library, ExecutableMarks::isIn))) {
                    result.stubs().add(binary);
                }
            }
        }
        return result;
    }
}
