package dev.boostbridge.engine.impact;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BuildInputs;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Manifest;
import dev.boostbridge.engine.model.Names;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.FileStamp;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.PageMark;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that differ from those of an earlier run. Each counts against every binary, but for the exceptions that
 * docs/loop.md lists.
 */
final class ChangedFiles {
    private final Inputs inputs;
    private final History history;
    private final Supplier<BuildInputs> askBuild;
    private final Map<Long, Optional<Changes>> byManifest = new HashMap<>();
    private final Map<String, FoundFile> takenForOutput = new TreeMap<>();
    private @Nullable Set<Path> compiled;

    /**
     * The files that count.
     *
     * @param written those that were written while the cases ran
     * @param executables Boost.Test's, which count only against a binary whose launch names them
     * @param compiled sources and headers, which count only against a binary that needs a plain command. That may build more from them.
     */
    private record Changes(List<String> changed, List<String> written, List<Path> executables, List<String> compiled) {
        Changes() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    ChangedFiles(Inputs inputs, History history, Supplier<BuildInputs> askBuild) {
        this.inputs = inputs;
        this.history = history;
        this.askBuild = askBuild;
    }

    /** Why the binary has to run, if the files are not those of this manifest. */
    Optional<String> against(TestModule module, long manifest) {
        if (byManifest.isEmpty()) {
            byManifest.put(inputs.manifest().id(), Optional.of(new Changes()));
        }
        Changes changes = byManifest
                .computeIfAbsent(manifest, id -> inputs.earlierManifest(id).map(this::since))
                .orElse(null);
        if (changes == null) {
            return Optional.of("the record of the files of the last run is gone");
        }
        boolean mayBuildMore = !changes.compiled().isEmpty() && inputs.needsAPlainCommand(module);
        List<String> changed = Stream.of(
                        changes.changed().stream(),
                        changes.compiled().stream().filter(file -> mayBuildMore),
                        changes.executables().stream()
                                .filter(file -> names(module.binary().launch(), file))
                                .map(Path::toString))
                .flatMap(files -> files)
                .map(file -> "file " + file)
                .toList();
        if (!changed.isEmpty()) {
            return Optional.of(Due.haveChanged(changed));
        }
        return changes.written().isEmpty()
                ? Optional.empty()
                : Optional.of("during the last run, something wrote to " + Names.some(changes.written())
                        + adviceOn(changes.written()));
    }

    /** Nothing tells a file that an earlier call of ctest has left from one that CMake has copied. */
    private String adviceOn(List<String> written) {
        List<FoundFile> products = written.stream()
                .map(inputs.files().all()::get)
                .filter(file -> file != null && file.isProduct())
                .toList();
        if (products.isEmpty()) {
            return ". If the cases do that, have git ignore the file";
        }
        return products.stream()
                        .allMatch(file -> !history.outputs().containsKey(file.name())
                                && inputs.files().mayBeOutput(file.path()))
                ? ". If the file is only the cases' output, delete it once"
                : "";
    }

    /** The files that were not counted, since a run seems to have created them. */
    Collection<FoundFile> takenForOutput() {
        return takenForOutput.values();
    }

    private Changes since(Manifest before) {
        Set<Path> executables = inputs.executables().stream().map(Folders::real).collect(toSet());
        Changes changes = new Changes();
        for (String name : inputs.manifest().changesSince(before)) {
            List<String> counted = before.isUnknown(name) ? changes.written() : changes.changed();
            FoundFile file = inputs.files().all().get(name);
            if (file == null ? countsThoughGone(name, before) : counts(file, executables, changes)) {
                counted.add(name);
            }
        }
        return changes;
    }

    /** One that is still there is now ignored by git. */
    private boolean countsThoughGone(String name, Manifest before) {
        return FileStamp.of(name).isEmpty()
                && !(before.isUnknown(name) && history.outputs().containsKey(name));
    }

    private boolean counts(FoundFile file, Set<Path> executables, Changes changes) {
        Path real = file.link().isEmpty() ? file.path() : Folders.real(file.path());
        if (executables.contains(real) || (file.looksLikeCode() && ExecutableMarks.isBoostTest(real))) {
            changes.executables().add(file.path());
            return false;
        }
        if (isOutput(file)) {
            takenForOutput.put(file.name(), file);
            return false;
        }
        // A run withdraws its page before it looks at any file, so the page's stamp says nothing.
        if (inputs.files().mayBeOutput(file.path()) && PageMark.isOn(file.path())) {
            return false;
        }
        if (isCompiled(real)) {
            changes.compiled().add(file.name());
            return false;
        }
        return true;
    }

    /** It is the user's again once it is written between two runs. This run has listed its binaries already. */
    private boolean isOutput(FoundFile file) {
        Long mark = history.outputs().get(file.name());
        return mark != null
                && (file.isFolder()
                        || mark == file.stamp().mark()
                        || file.stamp().changed() >= inputs.began())
                && inputs.files().mayBeOutput(file.path());
    }

    private boolean isCompiled(Path file) {
        if (compiled == null) {
            compiled = askBuild.get().built();
        }
        return compiled.contains(file);
    }

    /** A word may hold several paths, or a command for a shell. */
    private static boolean names(Launch launch, Path executable) {
        Pattern name = Pattern.compile(
                "(?<![\\w.-])" + Pattern.quote(Binary.nameOf(executable)) + "(\\.exe)?(?![\\w./\\\\-])");
        return Stream.of(launch.args(), launch.environment().values())
                .flatMap(Collection::stream)
                .anyMatch(word -> name.matcher(word).find());
    }
}
