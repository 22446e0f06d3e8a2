package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.executable.ExecutableFile;
import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.history.WholeRun;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BuildInputs;
import dev.boostbridge.engine.os.FileStamp;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the project's files that were written since a run, and count against a binary: all but those that provably reach only others. */
final class TouchedFiles {
    private final Inputs inputs;
    private final History history;
    private final ProjectFiles files;
    private final Supplier<BuildInputs> askBuild;
    private final Map<String, FileStamp> changed = new TreeMap<>();
    private final Set<String> takenForOutput = new TreeSet<>();
    private @Nullable BuildInputs build;

    TouchedFiles(Inputs inputs, ProjectFiles files, History history, Supplier<BuildInputs> askBuild) {
        this.inputs = inputs;
        this.files = files;
        this.history = history;
        this.askBuild = askBuild;
        // Nothing is asked about the time before the earliest run.
        collect(
                files.all(),
                history.binaries().values().stream()
                        .flatMap(binary -> binary.wholeRuns().stream())
                        .mapToLong(WholeRun::since)
                        .min()
                        .orElse(0));
    }

    private void collect(Collection<String> names, long earliest) {
        Map<String, FileStamp> found = new ConcurrentHashMap<>();
        names.parallelStream().forEach(name -> {
            FileStamp stamp = stampOf(name);
            if (stamp.isFolder() || stamp.latest() >= earliest) {
                found.put(name, stamp);
            }
        });
        changed.putAll(found);
        found.forEach((name, stamp) -> {
            if (stamp.isFolder()
                    && new File(name).isDirectory()
                    && !files.folders().contains(name)) {
                collect(files.within(name), earliest);
            }
        });
    }

    /** A link changes with itself and with its target. git lists a file that was deleted, which its folder's time shows. */
    private static FileStamp stampOf(String name) {
        Optional<FileStamp> own = FileStamp.of(name, LinkOption.NOFOLLOW_LINKS);
        if (own.isEmpty()) {
            String folder = new File(name).getParent();
            return folder == null || !Host.canSpell(name)
                    ? new FileStamp(System.currentTimeMillis(), 0, false, false)
                    : stampOf(folder);
        }
        FileStamp target = own.get().isLink() ? FileStamp.of(name).orElse(own.get()) : own.get();
        return own.get().isLink()
                ? new FileStamp(Math.max(own.get().changed(), target.changed()), 0, target.isFolder(), true)
                : target;
    }

    Optional<String> firstAgainst(Binary binary, long since) {
        return changed.entrySet().stream()
                .filter(file -> file.getValue().latest() >= since)
                .filter(file -> !Host.canSpell(file.getKey())
                        || (!isOutput(file.getKey(), file.getValue())
                                && mayReach(Folders.real(Path.of(file.getKey())), binary)))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The project's files that were not counted, since a run seems to have written them. */
    Set<String> takenForOutput() {
        return takenForOutput;
    }

    private boolean isOutput(String name, FileStamp stamp) {
        if (!history.wasRunningBetween(stamp.changed(), stamp.latest())) {
            return false;
        }
        boolean isSource = files.sources().contains(name);
        if (isSource && history.createdFiles().contains(name)) {
            takenForOutput.add(name);
        }
        return history.createdFiles().contains(name)
                || (!isSource && files.products().contains(name) && !ExecutableFile.isMachineCode(Path.of(name)));
    }

    private boolean mayReach(Path file, Binary binary) {
        if (ExecutableFile.isLinkerInput(file) && !isDataInCMakeProject(file)) {
            return false;
        }
        if (!ExecutableFile.isMachineCode(file)) {
            return !build().compiled().contains(file);
        }
        // A binary's own code is among its facts. That of another reaches it only if it knows the name.
        if (inputs.isCodeOf(binary, file)) {
            return false;
        }
        boolean isTest = ExecutableMarks.isBoostTest(file);
        if (!isTest && !inputs.isCodeOfAnyBinary(file)) {
            return true;
        }
        String name = String.valueOf(file.getFileName());
        List<String> mentions =
                isTest ? List.of("/" + name + "\0", "/" + name + " ") : List.of(name.replaceFirst("(\\.\\d+)+$", ""));
        return binary.files().stream().anyMatch(own -> ExecutableMarks.containsAny(own, mentions));
    }

    /** CMake keeps its objects in the build directory, so one among the sources is data. */
    private boolean isDataInCMakeProject(Path file) {
        return !files.products().contains(file.toString()) && build().isFromCMake();
    }

    private BuildInputs build() {
        if (build == null) {
            build = askBuild.get();
        }
        return build;
    }
}
