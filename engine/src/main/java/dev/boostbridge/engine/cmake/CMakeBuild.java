package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.boost.ExecutableFile;
import dev.boostbridge.engine.boost.Signature;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.FolderLock;
import dev.boostbridge.engine.model.Host;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.process.Supervisor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Brings a CMake project up to date, and finds its Boost.Test executables and CTest entries. */
public final class CMakeBuild {
    private final Project project;
    private final Settings settings;
    private final Notices notices;
    private final BuildDirectory directory;
    private final FileApi api;
    private final Tool tool;
    private Map<String, String> unhonoured = Map.of();

    public CMakeBuild(Project project, Settings settings, Supervisor supervisor, Notices notices) {
        this.project = project;
        this.settings = settings;
        this.notices = notices;
        directory = new BuildDirectory(project, settings);
        api = new FileApi(directory.path());
        tool = new Tool(supervisor, notices);
    }

    /** Builds {@code all}, and looks for no test. */
    public void buildAll() {
        locked(() -> buildAll(configure()));
    }

    public BuiltProject build(Wanted wanted) {
        BuiltProject built = locked(() -> {
            CodeModel model = configure();
            List<Target> owners = choice(model).owners(wanted.onlyFiles());
            return owners.isEmpty() ? buildTests(buildAll(model), wanted) : buildOwners(model, owners);
        });
        if (!unhonoured.isEmpty()) {
            notices.warn("These CTest properties have no effect here: "
                    + unhonoured.entrySet().stream()
                            .map(entry -> entry.getKey() + " (of " + entry.getValue() + ")")
                            .collect(joining(", "))
                    + ".");
        }
        return built;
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

    private <T> T locked(FolderLock.Work<T> work) {
        return FolderLock.during(directory.path().resolve("boost-test.lock"), work);
    }

    private CodeModel configure() throws IOException {
        directory.configure(tool, api, project.baseDirectory());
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
                            .filter(target -> inAll.contains(target)
                                    && model.withDependencies(List.of(target)).stream()
                                            .noneMatch(choice::excludes))
                            .toList());
        } else {
            settings.given(Setting.EXCLUDE_TARGETS)
                    .ifPresent(names -> notices.warn(
                            Setting.EXCLUDE_TARGETS.key() + " matches no target: " + String.join(", ", names) + "."));
            runBuild(buildWords(model));
        }
        return api.hasReplaced(model) ? api.codeModel(directory::configuration) : model;
    }

    private BuiltProject buildTests(CodeModel model, Wanted wanted) throws IOException {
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
        return describe(
                model,
                built,
                excluded.isEmpty()
                        ? entries
                        : entries.stream()
                                .filter(entry -> excluded.stream().noneMatch(target -> target.isNamedBy(entry)))
                                .toList());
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
        CTestListing listing = new CTestListing(model, directory.testEnvironment());
        unhonoured = listing.unhonoured();
        return listing.read(tool);
    }

    private static boolean isBoostTest(Target target) {
        return target.executable().filter(ExecutableFile::isBoostTest).isPresent();
    }

    private void compile(CodeModel model, List<Target> targets) throws IOException {
        if (!targets.isEmpty()) {
            List<String> words = buildWords(model);
            words.add("--target");
            targets.forEach(target -> words.add(target.name()));
            runBuild(words);
        }
    }

    private void runBuild(List<String> words) throws IOException {
        long start = System.currentTimeMillis();
        tool.run(
                "build the project",
                directory.command(words),
                () -> LateSaves.mend(project.cmake().sourceDirectory(), directory.path(), start));
    }

    private List<String> buildWords(CodeModel model) {
        List<String> words =
                new ArrayList<>(List.of("cmake", "--build", model.buildRoot().toString()));
        if (!model.configuration().isEmpty()) {
            words.addAll(List.of("--config", model.configuration()));
        }
        if (System.getenv("CMAKE_BUILD_PARALLEL_LEVEL") == null) {
            words.addAll(List.of("--parallel", Integer.toString(Host.cores())));
        }
        return words;
    }

    private BuiltProject describe(CodeModel model, Set<Target> built, List<CTestEntry> entries) {
        Launch unregistered = Launch.in(project.baseDirectory())
                .withWrapper(Cache.read(directory.path()).emulator())
                .inheriting(directory.testEnvironment());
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
                        .anyMatch(library -> hasBoostTest.computeIfAbsent(library, Signature::isIn))) {
                    result.stubs().add(binary);
                }
            }
        }
        return result;
    }
}
