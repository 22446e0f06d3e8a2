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
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Builds a project, finds its binaries and lists them. */
final class Inventories {
    private final Project project;
    private final Settings settings;
    private final Notices notices;
    private final Supervisor supervisor;
    private final Lister lister;

    Inventories(Project project, Settings settings, Notices notices, Supervisor supervisor, SourceFinder finder) {
        this.project = project;
        this.settings = settings;
        this.notices = notices;
        this.supervisor = supervisor;
        this.lister = new Lister(supervisor, settings, finder::pathsOf);
    }

    Inventory of(List<Project.BinarySpec> specs) {
        List<Binary> binaries = BinaryIds.assign(
                BinarySearch.find(project, specs).stream().map(this::inheriting).toList());
        List<Listing> listings = listAll(binaries, settings.get(Setting.JOBS));
        Inventory inventory = new Inventory(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < binaries.size(); i++) {
            if (listings.get(i) instanceof Listing.Listed listed) {
                inventory.modules().add(listed.module());
            } else if (listings.get(i) instanceof Listing.Failed failed) {
                inventory.broken().add(new BrokenBinary(binaries.get(i), failed.message()));
            }
        }
        return inventory;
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
        List<Binary> launches = resolution.launches();
        // Listing runs a module's start-up code, which a lock may be there to protect.
        List<Listing> listings = listAll(
                launches,
                built.entries().stream().anyMatch(entry -> entry.constraints().isExclusive())
                        ? 1
                        : settings.get(Setting.JOBS));
        Map<Binary, Listing> byLaunch = new HashMap<>();
        for (int i = 0; i < launches.size(); i++) {
            byLaunch.put(launches.get(i), listings.get(i));
        }
        return withIds(resolution.resolve(
                launch -> byLaunch.computeIfAbsent(launch, lister::list),
                settings.get(Setting.OTHER_TESTS),
                built.directory(),
                notices));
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

    /** In the binaries' order. */
    private List<Listing> listAll(List<Binary> binaries, int jobs) {
        Listing[] listings = new Listing[binaries.size()];
        AtomicInteger taken = new AtomicInteger();
        Workers.run(Math.min(jobs, binaries.size()), () -> {
            for (int next = taken.getAndIncrement(); next < listings.length; next = taken.getAndIncrement()) {
                listings[next] = lister.list(binaries.get(next));
            }
        });
        supervisor.requireOpen();
        return List.of(listings);
    }

    private static Inventory withIds(Inventory inventory) {
        Iterator<Binary> named = BinaryIds.assign(Stream.concat(
                                inventory.modules().stream().map(TestModule::binary),
                                inventory.broken().stream().map(BrokenBinary::binary))
                        .toList())
                .iterator();
        Inventory result = new Inventory(new ArrayList<>(), new ArrayList<>());
        inventory.modules().forEach(module -> result.modules().add(module.withBinary(named.next())));
        inventory.broken().forEach(broken -> result.broken().add(new BrokenBinary(named.next(), broken.message())));
        return result;
    }
}
