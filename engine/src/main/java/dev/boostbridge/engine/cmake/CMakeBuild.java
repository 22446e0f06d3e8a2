package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.FolderLock;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Glob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Brings a CMake project up to date, and finds its Boost.Test executables and CTest entries. */
public final class CMakeBuild {
    static final String EMULATOR = "CMAKE_CROSSCOMPILING_EMULATOR";
    private static final int MOST_ATTEMPTS = 3;

    private final Project project;
    private final Settings settings;
    private final Notices notices;
    private final BuildDirectory directory;
    private final FileApi api;
    private final BuildTool tool;
    private boolean hasConfigured;

    private interface Step<T> {
        T take(TestBuild build) throws IOException;
    }

    private record Taken<T>(TestBuild build, T result) {}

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
        Taken<List<Target>> taken = locked(() -> untilSettled(configure(), build -> {
            List<Target> tests = withTests ? List.of() : build.onlyForTesting();
            build.buildAllBut(tests);
            return tests;
        }));
        if (!taken.result().isEmpty()) {
            notices.info("Not built, since the tests are skipped: " + names(taken.result()) + ".");
        }
        announce(taken.build());
    }

    public BuiltProject build(TargetRequest wanted) {
        return locked(() -> {
            CodeModel model = configure();
            if (isSureToHaveNoTests(model)) {
                return BuiltProject.withoutTests(directory.path());
            }
            warnIfTestsSeemOff(model);
            Taken<TestBuild.Result> taken = untilSettled(model, build -> build.build(wanted));
            TestBuild build = taken.build();
            if (!build.excluded().isEmpty()) {
                notices.info("Left out, with their CTest entries: " + names(build.excluded()) + ".");
            }
            announce(build);
            if (settings.get(Setting.COVERAGE)) {
                StaleNotes.remove(build.model());
            }
            directory.instrumentation().warnOfGaps(build.model(), notices);
            warnOfUnhonoured(build.unhonoured());
            return describe(build.model(), taken.result(), notices);
        });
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
            List<CTestEntry> entries = new TestBuild(model, project, directory, tool).entries();
            return describe(model, new TestBuild.Result(Set.copyOf(model.targets()), entries), Notices.NONE);
        } catch (IOException e) {
            throw new BridgeException("Nothing is built in " + directory.path(), e);
        }
    }

    private <T> T locked(FolderLock.Work<T> work) {
        Path path = directory.path();
        boolean wasBuild = Origin.isBuild(path);
        try {
            // A build of the user's knows its own sources.
            if (wasBuild
                    && !hasLists(project.cmake().sourceDirectory())
                    && Origin.of(path)
                            .filter(made -> !made.hasMoved() && hasLists(made.sources()))
                            .isEmpty()) {
                throw BridgeException.usage(path + " cannot be brought up to date, since its sources are not there.");
            }
            Folders.createIgnored(path);
            return FolderLock.during(path.resolve("boost-test.lock"), work);
        } catch (BridgeException e) {
            // Where a compiler or CMake has found a fault in the sources, the old executables are not what the user
            // wants.
            throw wasBuild && e.faults().isEmpty() ? e.followedBy(HandedBuild.offer(settings.wording())) : e;
        }
    }

    private static boolean hasLists(Path folder) {
        return Files.isRegularFile(folder.resolve("CMakeLists.txt"));
    }

    private CodeModel configure() throws IOException {
        Configurer.Outcome outcome = new Configurer(project, directory).configure(tool, notices);
        hasConfigured = outcome != Configurer.Outcome.UP_TO_DATE;
        if (outcome == Configurer.Outcome.CREATED
                && directory.isOwn()
                && directory.presets().isEmpty()) {
            new PresetChoice(project.cmake().sourceDirectory())
                    .offer(settings.wording())
                    .ifPresent(notices::info);
        }
        return api.codeModel(directory::configuration);
    }

    /** Building may configure again. If that changes the project, the step was planned on old knowledge, and is taken anew. */
    private <T> Taken<T> untilSettled(CodeModel first, Step<T> step) throws IOException {
        CodeModel model = first;
        for (int attempt = 1; ; attempt++) {
            TestBuild build = new TestBuild(model, project, directory, tool);
            T result = step.take(build);
            if (!api.hasReplaced(model)) {
                return new Taken<>(build, result);
            }
            CodeModel after = api.codeModel(directory::configuration);
            if (after.namesTheSameAs(model)) {
                return new Taken<>(build, result);
            }
            if (attempt == MOST_ATTEMPTS) {
                throw new BridgeException("Each build in " + directory.path()
                        + " configures the project again, and gives it other targets. Build it until that ends.");
            }
            model = after;
        }
    }

    /** A project below that has the tests may use what this one builds, so then it is built all the same. */
    private boolean isSureToHaveNoTests(CodeModel model) throws IOException {
        return model.targets().stream().allMatch(target -> target.executable().isEmpty())
                && !CTestListing.mayHaveEntries(model)
                && new MissingTests(project, directory.path())
                        .onlyProjectWithTests()
                        .isEmpty();
    }

    /** Only the built programs can tell, but the user may not want to wait for those. */
    private void warnIfTestsSeemOff(CodeModel model) {
        if (hasConfigured
                && model.targets().stream().noneMatch(target -> target.namesBoostTest() || target.looksLikeTests())) {
            Optional.of(new MissingTests(project, directory.path()).hintsOfOptions())
                    .filter(hints -> !hints.isEmpty())
                    .ifPresent(hints -> notices.warn(
                            "The project seems to have no Boost.Test executable, but is built to make sure." + hints));
        }
    }

    private void warnOfUnhonoured(Map<String, String> properties) {
        directory.presets().flatMap(presets -> presets.unheeded(settings)).ifPresent(notices::warn);
        EntryProperties.warnOf(properties, notices);
    }

    private static String names(List<Target> targets) {
        return targets.stream().map(Target::name).collect(joining(", "));
    }

    private void announce(TestBuild build) {
        settings.given(Setting.EXCLUDE_TARGETS)
                .filter(names -> build.excluded().isEmpty())
                .ifPresent(names -> notices.warn(settings.wording().name(Setting.EXCLUDE_TARGETS)
                        + " matches no target: " + String.join(", ", names) + "."));
        CodeModel model = build.model();
        notices.info("Built in " + directory.shownFrom(project.baseDirectory())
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
    }

    /** The words that start a cross-compiled program which no CTest entry names. A toolchain file need not put them into the cache. */
    private List<String> emulator() throws IOException {
        Cache cache = Cache.read(directory.path());
        if (!cache.get(EMULATOR).isEmpty()) {
            return List.of(cache.get(EMULATOR).split(";", -1));
        }
        Optional<Path> system = cache.get("CMAKE_TOOLCHAIN_FILE").isEmpty()
                ? Optional.empty()
                : Glob.expand(directory.path().resolve("CMakeFiles"), "*/CMakeSystem.cmake").stream()
                        .reduce((older, newer) -> newer);
        try {
            List<List<String>> values = system.isEmpty()
                    ? List.of()
                    : tool.evaluate(system.get(), List.of("CMAKE_CROSSCOMPILING", EMULATOR), directory.path());
            return values.isEmpty() || !values.get(0).contains("TRUE") ? List.of() : values.get(1);
        } catch (BridgeException e) {
            // The toolchain file needs a project to run in, so we go on without an emulator. A program that cannot
            // start says why.
            return List.of();
        }
    }

    private BuiltProject describe(CodeModel model, TestBuild.Result result, Notices heard) throws IOException {
        Launch unregistered =
                Launch.in(project.baseDirectory()).withWrapper(emulator()).inheriting(directory.testEnvironment(model));
        return new Programs(model).describe(directory.path(), result, unregistered, heard);
    }
}
