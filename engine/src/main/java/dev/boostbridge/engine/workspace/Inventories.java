package dev.boostbridge.engine.workspace;

import dev.boostbridge.engine.boost.ExecutableFile;
import dev.boostbridge.engine.cmake.BuiltProject;
import dev.boostbridge.engine.cmake.CMakeBuild;
import dev.boostbridge.engine.cmake.Cache;
import dev.boostbridge.engine.cmake.MissingTests;
import dev.boostbridge.engine.cmake.Wanted;
import dev.boostbridge.engine.ctest.Resolution;
import dev.boostbridge.engine.listing.Lister;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Folders;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Listing;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.process.Supervisor;
import dev.boostbridge.engine.process.Workers;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.source.SourceFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds a project, finds its binaries and lists them. */
final class Inventories {
    private final Project project;
    private final Settings settings;
    private final Notices notices;
    private final Supervisor supervisor;
    private final Lister lister;
    private final Map<Binary, Listing> listings = new ConcurrentHashMap<>();

    Inventories(Project project, Settings settings, Notices notices, Supervisor supervisor, SourceFinder finder) {
        this.project = project;
        this.settings = settings;
        this.notices = notices;
        this.supervisor = supervisor;
        this.lister = new Lister(supervisor, settings, finder::pathsOf);
    }

    Inventory of(List<Project.BinarySpec> specs) {
        List<Binary> binaries =
                BinarySearch.find(project, specs).stream().map(this::inheriting).toList();
        listAll(binaries, settings.get(Setting.JOBS));
        Inventory inventory = new Inventory(new ArrayList<>(), new ArrayList<>());
        for (Binary binary : binaries) {
            if (listing(binary) instanceof Listing.Listed listed) {
                inventory.modules().add(listed.module());
            } else if (listing(binary) instanceof Listing.Failed failed) {
                inventory.broken().add(new BrokenBinary(binary, failed.message()));
            }
        }
        return withIds(inventory, binaries);
    }

    Inventory ofCMake(Wanted wanted, List<Term> terms) {
        BuiltProject built = new CMakeBuild(project, settings, supervisor, notices).build(wanted);
        Inventory inventory = of(built);
        if (inventory.broken().isEmpty()
                && inventory.modules().stream()
                        .allMatch(module -> module.isCommands()
                                && module.claims().byDefault().isEmpty())) {
            String none =
                    "The CMake project in " + project.cmake().sourceDirectory() + " builds no Boost.Test executable";
            if (!wanted.onlyFiles().isEmpty()) {
                throw BridgeException.usage(none + " from " + terms + ".");
            }
            String cures = MissingTests.cures(
                    project.baseDirectory(), project.cmake().sourceDirectory(), Cache.read(built.directory()));
            throw new BridgeException(none + "."
                    + (cures.isEmpty()
                            ? " If its tests are in another project, name that in <cmake><sourceDirectory>; if a variable switches them on, set it in <cmake><cacheVariables>."
                            : cures));
        }
        return inventory;
    }

    Inventory of(BuiltProject built) {
        List<Binary> programs = built.programs().stream().map(this::inheriting).toList();
        Map<Path, Binary> byFile = new HashMap<>();
        Stream.concat(programs.stream(), built.stubs().stream())
                .forEach(binary -> byFile.put(Folders.real(binary.executable()), binary));
        Map<Path, Optional<Binary>> known = new HashMap<>();
        Resolution resolution = new Resolution(
                programs,
                built.entries().stream()
                        .map(entry -> entry.inheriting(project.environment()))
                        .toList(),
                file -> known.computeIfAbsent(file, key -> programAt(file, byFile)));
        // Listing runs a module's start-up code, which a lock may be there to protect.
        listAll(
                resolution.launches(),
                built.entries().stream().anyMatch(entry -> entry.constraints().isExclusive())
                        ? 1
                        : settings.get(Setting.JOBS));
        return withIds(
                resolution.resolve(this::listing, settings.get(Setting.OTHER_TESTS), built.directory(), notices),
                List.of());
    }

    /** An entry may also start an executable that no target builds. */
    private static Optional<Binary> programAt(Path file, Map<Path, Binary> targets) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        Path real = Folders.real(file);
        return Optional.ofNullable(targets.get(real))
                .or(() -> Optional.of(real).filter(ExecutableFile::isBoostTest).map(found -> {
                    String name = Binary.nameOf(found);
                    Binary binary = Binary.of(
                            targets.values().stream()
                                            .anyMatch(target -> target.id().equals(name))
                                    ? name + "_" + targets.size()
                                    : name,
                            found,
                            Launch.in(found));
                    targets.put(real, binary);
                    return binary;
                }));
    }

    private Binary inheriting(Binary binary) {
        return binary.withLaunch(binary.launch().inheriting(project.environment()));
    }

    private void listAll(List<Binary> binaries, int jobs) {
        Queue<Binary> unlisted = new ConcurrentLinkedQueue<>(binaries);
        Workers.run(Math.min(jobs, binaries.size()), () -> {
            for (Binary next = unlisted.poll(); next != null; next = unlisted.poll()) {
                listings.put(next, lister.list(next));
            }
        });
        supervisor.requireOpen();
    }

    private Listing listing(Binary binary) {
        return listings.computeIfAbsent(binary, lister::list);
    }

    /** @param order the binaries that come first where two have one name */
    private static Inventory withIds(Inventory inventory, List<Binary> order) {
        List<Binary> all = Stream.concat(
                        inventory.modules().stream().map(TestModule::binary),
                        inventory.broken().stream().map(BrokenBinary::binary))
                .toList();
        List<Integer> indices = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        index -> order.indexOf(all.get(index).takingArguments(true))))
                .toList();
        List<Binary> named = BinaryIds.assign(indices.stream().map(all::get).toList());
        Inventory result = new Inventory(new ArrayList<>(inventory.modules()), new ArrayList<>(inventory.broken()));
        for (int i = 0; i < indices.size(); i++) {
            int index = indices.get(i);
            int brokenIndex = index - inventory.modules().size();
            if (brokenIndex < 0) {
                result.modules().set(index, inventory.modules().get(index).withBinary(named.get(i)));
            } else {
                result.broken()
                        .set(
                                brokenIndex,
                                new BrokenBinary(
                                        named.get(i),
                                        inventory.broken().get(brokenIndex).message()));
            }
        }
        return result;
    }
}
