package dev.boostbridge.engine.cmake;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.boost.ExecutableFile;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Host;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.process.Supervisor;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Brings a CMake project up to date, and finds its Boost.Test executables. */
public final class CMakeBuild {
    // A file lock keeps other processes out, but not the other modules of a parallel Maven build.
    private static final Map<Path, Object> MONITORS = new ConcurrentHashMap<>();

    private final Project project;
    private final Notices notices;
    private final BuildDirectory directory;
    private final FileApi api;
    private final Tool tool;

    public CMakeBuild(Project project, Settings settings, Supervisor supervisor, Notices notices) {
        this.project = project;
        this.notices = notices;
        directory = new BuildDirectory(project, settings);
        api = new FileApi(directory.path());
        tool = new Tool(supervisor, project.baseDirectory(), notices);
    }

    /** Builds, and describes what was built.
     *
     * @param wantedFiles if not empty, only the targets that own such sources are built, provided that each has an owner */
    public List<Binary> binaries(List<Predicate<Path>> wantedFiles) {
        synchronized (MONITORS.computeIfAbsent(directory.path(), path -> new Object())) {
            try (FileChannel lock = FileChannel.open(
                    Files.createDirectories(directory.path()).resolve("boost-test.lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                lock.lock();
                directory.configure(tool, api);
                String configuration = directory.configuration(api.configurations());
                return describe(build(configuration, wantedFiles), configuration);
            } catch (IOException e) {
                throw new BridgeException("Cannot use the CMake build directory " + directory.path(), e);
            }
        }
    }

    /** Returns the targets that are now built, up to date and Boost.Test programs. */
    private List<Target> build(String configuration, List<Predicate<Path>> wantedFiles) throws IOException {
        List<Target> known = api.targets(configuration);
        List<List<Target>> owners =
                wantedFiles.stream().map(file -> owners(known, file)).toList();
        if (!owners.isEmpty() && owners.stream().noneMatch(List::isEmpty)) {
            List<Target> wanted =
                    owners.stream().flatMap(List::stream).distinct().toList();
            compile(configuration, wanted);
            return wanted.stream().filter(CMakeBuild::isBoostTest).toList();
        }
        compile(configuration, List.of());
        // Building may have configured again. And a test that is left out of "all" must not be run stale.
        List<Target> tests = api.targets(configuration).stream()
                .filter(target -> isBoostTest(target) || target.looksLikeTests())
                .toList();
        if (!tests.isEmpty()) {
            compile(configuration, tests);
        }
        return tests.stream().filter(CMakeBuild::isBoostTest).toList();
    }

    /** The test programs that compile the file, or link a library that does. */
    private static List<Target> owners(List<Target> targets, Predicate<Path> file) {
        List<Target> compiling = targets.stream()
                .filter(target -> target.sources().stream().anyMatch(file))
                .toList();
        return targets.stream()
                .filter(target -> target.executable().isPresent())
                .filter(target -> compiling.contains(target)
                        || (target.looksLikeTests()
                                && compiling.stream()
                                        .anyMatch(
                                                library -> target.dependencies().contains(library.id()))))
                .toList();
    }

    private static boolean isBoostTest(Target target) {
        return target.executable().filter(ExecutableFile::isBoostTest).isPresent();
    }

    private void compile(String configuration, List<Target> targets) throws IOException {
        List<String> words =
                new ArrayList<>(List.of("cmake", "--build", directory.path().toString()));
        if (!configuration.isEmpty()) {
            words.addAll(List.of("--config", configuration));
        }
        if (System.getenv("CMAKE_BUILD_PARALLEL_LEVEL") == null) {
            words.addAll(List.of("--parallel", Integer.toString(Host.cores())));
        }
        if (!targets.isEmpty()) {
            words.add("--target");
            targets.forEach(target -> words.add(target.name()));
        }
        tool.run("build the project", words);
    }

    private List<Binary> describe(List<Target> targets, String configuration) throws IOException {
        List<String> words = new ArrayList<>(List.of("ctest", "--show-only=json-v1"));
        if (!configuration.isEmpty()) {
            words.addAll(List.of("-C", configuration));
        }
        JsonNode tests =
                tool.in(directory.path()).json("list its CTest tests", words).path("tests");
        List<String> emulator = directory.emulator();
        Set<String> ignored = new TreeSet<>();
        List<Binary> binaries = new ArrayList<>();
        for (Target target : targets) {
            Path executable = target.executable().orElseThrow();
            List<Registration> registrations = new ArrayList<>();
            tests.forEach(test -> Registration.from(test, executable, emulator).ifPresent(registrations::add));
            registrations.forEach(registration -> ignored.addAll(registration.ignored()));
            binaries.addAll(Variants.of(
                    target,
                    executable,
                    registrations,
                    Launch.in(project.baseDirectory()).withWrapper(emulator)));
        }
        if (!ignored.isEmpty()) {
            notices.warn("These CTest properties have no effect on Boost.Test cases run by Maven: "
                    + String.join(", ", ignored) + ".");
        }
        return binaries;
    }
}
