package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.executable.Elf;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Has the build tool bring targets of a configured directory up to date. */
final class TargetBuilder {
    private static final int MAGIC_BYTES = 4;

    private final BuildDirectory directory;
    private final BuildTool tool;
    private final CodeModel model;
    private final Cache cache;

    TargetBuilder(BuildDirectory directory, BuildTool tool, CodeModel model, Cache cache) {
        this.directory = directory;
        this.tool = tool;
        this.model = model;
        this.cache = cache;
    }

    void buildAll() throws IOException {
        run(model.targets(), List.of());
    }

    void build(List<Target> targets) throws IOException {
        // Make starts anew for each goal, so those are left out that another one needs.
        Set<String> needed = targets.stream()
                .flatMap(target -> target.dependencies().stream())
                .collect(toSet());
        List<String> goals = targets.stream()
                .filter(target -> !needed.contains(target.id()))
                .map(Target::name)
                .toList();
        if (!goals.isEmpty()) {
            run(List.copyOf(model.withDependencies(targets)), goals);
        }
    }

    /** @param goals none for {@code all} */
    private void run(List<Target> involved, List<String> goals) throws IOException {
        involved.stream()
                .flatMap(target -> target.artifact().stream())
                .filter(TargetBuilder::isHalfLinked)
                .map(Folders::real)
                .forEach(Folders::delete);
        SharedProducts shared = new SharedProducts(model);
        shared.outdateForeign();
        long start = System.currentTimeMillis();
        try {
            tool.run(
                    "CMake could not build the project",
                    directory.command(words(goals)),
                    List.of(model.sourceRoot(), directory.path()));
        } finally {
            if (tool.hasWorked()) {
                LateSaves.mend(directory.path(), start);
            }
        }
        shared.noteAsOurs();
    }

    /**
     * A linker writes the header last, so one that is killed leaves a file without, and a full disk leaves one without its end. Make and Ninja take those for up to
     * date.
     */
    static boolean isHalfLinked(Path file) {
        try (InputStream in = new FileInputStream(file.toFile())) {
            return Arrays.equals(Arrays.copyOf(in.readNBytes(MAGIC_BYTES), MAGIC_BYTES), new byte[MAGIC_BYTES])
                    || Elf.isCutShort(file);
        } catch (IOException e) {
            return false;
        }
    }

    private List<String> words(List<String> goals) {
        Optional<String> jobs = directory
                .presets()
                .flatMap(Presets::buildJobs)
                .or(() ->
                        Optional.of(Host.cores()).filter(cores -> System.getenv("CMAKE_BUILD_PARALLEL_LEVEL") == null))
                .map(String::valueOf);
        String program = cache.get("CMAKE_MAKE_PROGRAM");
        // Ninja is called directly, since CMake takes several times longer to start than Ninja takes to find no work.
        if (cache.get("CMAKE_GENERATOR").equals("Ninja")
                && new File(program).isFile()
                && jobs.isPresent()
                && System.getenv("VERBOSE") == null) {
            return Stream.concat(Stream.of(program, "-j", jobs.get()), goals.stream())
                    .toList();
        }
        List<String> words = new ArrayList<>(
                List.of(directory.cmake(), "--build", model.buildRoot().toString()));
        if (!model.configuration().isEmpty()) {
            words.addAll(List.of("--config", model.configuration()));
        }
        jobs.ifPresent(count -> words.addAll(List.of("--parallel", count)));
        words.addAll(goals.isEmpty() ? List.of() : List.of("--target"));
        words.addAll(goals);
        return words;
    }
}
