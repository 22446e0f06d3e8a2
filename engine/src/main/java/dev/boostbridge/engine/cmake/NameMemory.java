package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BuildInputs;
import dev.boostbridge.engine.model.Checksum;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.NameHashes;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Carries the {@link Holdings} through one build: it consults them before, and brings them up to date after the listing. */
final class NameMemory {
    // There are thousands of these, and they declare none of the project's cases.
    private static final Pattern INSTALLED = Pattern.compile("/usr/(include|lib|share)/.*|.*[/\\\\]boost[/\\\\].*");

    private final CodeModel model;
    private final Path directory;
    private final long start = System.currentTimeMillis();
    private final Holdings before;
    private final List<Path> changed;

    NameMemory(Project project, CodeModel model, Path directory) {
        this.model = model;
        this.directory = directory;
        // Configuring may change any flag, and a tree may depend on how its executable is started.
        long launch = Checksum.of(List.of(
                project.cmake().preset(),
                project.configuration().args(),
                new TreeMap<>(project.configuration().environment())));
        before = Holdings.read(directory, model.index().getFileName() + " " + model.configuration() + " " + launch);
        changed = before.changedInputs();
    }

    Sparing sparing() {
        return new Sparing(model, before, changed);
    }

    /** @param listed all that a full build would give, but for the spared */
    void update(Inventory listed, List<Target> spared, Function<List<TestModule>, NameHashes> namesOf) {
        Map<Path, List<TestModule>> byFile = listed.modules().stream()
                .collect(groupingBy(module -> Folders.real(module.binary().executable())));
        listed.broken()
                .forEach(broken -> byFile.remove(Folders.real(broken.binary().executable())));
        Map<Target, List<TestModule>> tests = new HashMap<>();
        for (Target target : model.targets()) {
            target.executable().map(Folders::real).map(byFile::get).ifPresent(modules -> tests.put(target, modules));
        }
        if (tests.size() + spared.size() < 2) {
            return;
        }
        Map<String, Holdings.Held> executables = new HashMap<>();
        tests.forEach((target, modules) ->
                executables.put(target.name(), new Holdings.Held(namesOf.apply(modules), filesOf(modules), false)));
        spared.forEach(target -> Optional.ofNullable(before.executables().get(target.name()))
                .ifPresent(held -> executables.put(target.name(), held.behind())));
        boolean readsTheSame =
                changed.isEmpty() && before.executables().keySet().containsAll(executables.keySet());
        if (readsTheSame && before.has(executables)) {
            return;
        }
        Holdings after = new Holdings(
                before.context(), readsTheSame ? before.inputs() : Holdings.timesOf(inputs(), start), executables);
        try {
            after.write(directory);
        } catch (BridgeException e) {
            // The older file stays true, since all that has changed still differs from its times.
        }
    }

    private static Set<String> filesOf(List<TestModule> modules) {
        return modules.stream()
                .flatMap(module -> module.tree().files().values().stream())
                .distinct()
                .flatMap(file -> new Location(file, 1).path().stream())
                .map(file -> Folders.real(file).toString())
                .collect(toSet());
    }

    /** None if the build tool has not told which headers are read. Then nothing is ever spared. */
    private List<Path> inputs() {
        BuildInputs read = DependencyData.of(directory);
        Set<Path> sources = real(model.targets().stream().flatMap(target -> target.compiledSources().stream()));
        if (sources.containsAll(read.compiled())) {
            return List.of();
        }
        Set<Path> artifacts = real(model.targets().stream().flatMap(target -> target.artifact().stream()));
        Path sourceRoot = Folders.real(model.sourceRoot());
        Path buildRoot = Folders.real(model.buildRoot());
        return Stream.concat(read.compiled().stream(), read.others().stream())
                .filter(file -> !artifacts.contains(file))
                .filter(file -> sourceRoot.startsWith(buildRoot) || !file.startsWith(buildRoot))
                .filter(file -> file.startsWith(sourceRoot)
                        || sources.contains(file)
                        || !INSTALLED.matcher(file.toString()).matches())
                .toList();
    }

    private static Set<Path> real(Stream<Path> files) {
        return files.map(Folders::real).collect(toSet());
    }
}
