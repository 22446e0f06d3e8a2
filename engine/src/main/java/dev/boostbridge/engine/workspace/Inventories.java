package dev.boostbridge.engine.workspace;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.cmake.BuildTool;
import dev.boostbridge.engine.cmake.BuiltProject;
import dev.boostbridge.engine.cmake.CMakeBuild;
import dev.boostbridge.engine.cmake.HandedBuild;
import dev.boostbridge.engine.cmake.TargetRequest;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.ctest.Resolution;
import dev.boostbridge.engine.listing.Lister;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Listing;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Names;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.FileStamp;
import dev.boostbridge.engine.os.FolderLock;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Supervisor;
import dev.boostbridge.engine.os.Workers;
import dev.boostbridge.engine.select.PlainNames;
import dev.boostbridge.engine.source.SourceFinder;
import dev.boostbridge.engine.source.Sources;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Builds a project, finds its binaries and lists them. */
final class Inventories {
    private static final int NAMES_SHOWN = 5;

    private final Project project;
    private final Settings settings;
    private final Notices notices;

    private final Lister lister;
    private final LaunchSettings launchSettings;
    private final BuildTool tool;
    private final Cancellation cancellation;
    private long listingBegan = Long.MAX_VALUE;

    Inventories(
            Project project, Notices notices, Supervisor supervisor, SourceFinder finder, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.settings = project.settings();
        this.tool = new BuildTool(supervisor, notices, settings.wording(), cancellation);
        this.project = project;
        this.launchSettings = new LaunchSettings(project);
        this.notices = new WarningOnce(notices);

        this.lister = new Lister(supervisor, settings, finder::pathsOf, cancellation);
    }

    void buildAll(boolean withTests) {
        if (settings.get(Setting.NO_BUILD)) {
            notices.info("Nothing is built, since " + settings.wording().name(Setting.NO_BUILD) + " is set.");
            return;
        }
        if (project.configuration().build().isEmpty()) {
            new CMakeBuild(project, tool, notices).buildAll(withTests);
            return;
        }
        Command build = project.configuration().build().get();
        String words = Command.quoted(build.words());
        Folders.createIgnored(project.buildDirectory());
        FolderLock.Held lock = FolderLock.ifWritable(project.workDirectory().resolve("build.lock"));
        try (lock) {
            tool.run("The build command " + words + " failed", build, List.of(build.directory()));
            notices.info("Built with " + words + ", in " + Times.spell(tool.time()));
        } catch (IOException e) {
            throw new BridgeException("Cannot start the build command " + words, e);
        }
    }

    long listingBegan() {
        return listingBegan;
    }

    boolean includes(Path folder) {
        return settings.get(Setting.NO_BUILD) || new CMakeBuild(project, tool, notices).includes(folder);
    }

    Inventory ofCMakeAsBuilt() {
        return of(
                settings.get(Setting.NO_BUILD)
                        ? new HandedBuild(project).describe(tool, notices)
                        : new CMakeBuild(project, tool, notices).asBuilt());
    }

    Inventory ofNamedBinaries() {
        List<Binary> binaries = BinaryIds.assign(BinarySearch.find(project, notices).stream()
                .map(this::inheriting)
                .toList());
        List<Listing> listings = listAll(binaries, settings.get(Setting.JOBS));
        Inventory inventory = new Inventory(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < binaries.size(); i++) {
            if (listings.get(i) instanceof Listing.Listed listed) {
                inventory.modules().add(listed.module());
                // A checkout or a download gives files new times.
                if (!settings.get(Setting.NO_BUILD)) {
                    warnIfStale(listed.module());
                }
            } else if (listings.get(i) instanceof Listing.Failed failed) {
                inventory.broken().add(new BrokenBinary(binaries.get(i), failed.message()));
            }
        }
        return launchSettings.applyTo(inventory, notices);
    }

    private void warnIfStale(TestModule module) {
        long built = module.binary().files().stream()
                .mapToLong(file -> file.toFile().lastModified())
                .max()
                .orElse(0);
        Set<String> newer = module.tree().files().values().stream()
                .filter(file -> new File(file).isAbsolute() && new File(file).lastModified() > built)
                .collect(toSet());
        Sources sources = new Sources();
        module.tree().units().stream()
                .map(Unit::location)
                .filter(place -> newer.contains(place.file()) && sources.isCompiled(place))
                .map(Location::file)
                .sorted()
                .findFirst()
                .ifPresent(source -> notices.warn(module.binary().fileName() + " is older than its source " + source
                        + ". Rebuild it: the old code runs, and lines may have moved."));
    }

    /**
     * Nothing if the project builds no Boost.Test executable.
     *
     * @param suffices whether an inventory has all that is wanted
     */
    Optional<Inventory> ofCMake(TargetRequest wanted, Predicate<Inventory> suffices) {
        return Optional.of(buildAndList(wanted, suffices))
                .filter(inventory -> !inventory.broken().isEmpty()
                        || !inventory.modules().stream()
                                .allMatch(module -> module.isCommands()
                                        && module.claims().byDefault().isEmpty()));
    }

    private Inventory buildAndList(TargetRequest wanted, Predicate<Inventory> suffices) {
        if (settings.get(Setting.NO_BUILD)) {
            return ofCMakeAsBuilt();
        }
        BuiltProject built = new CMakeBuild(project, tool, notices).build(wanted);
        Inventory inventory = of(built);
        built.memory().keep(inventory, PlainNames::heldBy);
        List<String> spared = built.spared();
        if ((!spared.isEmpty() || built.mayLackFolders()) && !suffices.test(inventory)) {
            notices.info("Not every name is in the executables that were built, so the others are built too.");
            return buildAndList(wanted.widened(), suffices);
        }
        if (!spared.isEmpty()) {
            notices.info("Not built, since they did not hold " + String.join(" or ", wanted.names())
                    + " and their own sources are unchanged: "
                    + Names.some(spared, NAMES_SHOWN) + ".");
        }
        return inventory;
    }

    private Inventory of(BuiltProject built) {
        List<Binary> programs = built.programs().stream().map(this::inheriting).toList();
        Map<Path, Binary> byFile = new HashMap<>();
        Stream.concat(programs.stream(), built.stubs().stream())
                .forEach(binary -> byFile.put(Folders.real(binary.executable()), binary));
        Map<Path, Optional<Binary>> known = new HashMap<>();
        Resolution resolution = new Resolution(
                programs,
                built.entries().stream()
                        .map(entry -> entry.inheriting(project.configuration().environment()))
                        .toList(),
                project.configuration().args(),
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
        Inventory resolved = resolution.resolve(
                launch -> byLaunch.computeIfAbsent(launch, this::list), settings, built.directory(), notices);
        resolved.modules().removeIf(module -> isRefused(module, built, resolved.broken()));
        // What a handed build reads and makes is not known, as of a build without CMake.
        Optional<Path> directory = Optional.of(built.directory()).filter(any -> !settings.get(Setting.NO_BUILD));
        return launchSettings.applyTo(withIds(resolved, directory), notices);
    }

    private static boolean isRefused(TestModule module, BuiltProject built, List<BrokenBinary> broken) {
        Binary binary = module.binary();
        Optional<String> why =
                module.isCommands() ? Optional.empty() : built.obstacle().apply(binary);
        why.ifPresent(cause ->
                broken.add(new BrokenBinary(binary, "Cannot run " + binary.executable() + ": " + cause + ".")));
        return why.isPresent();
    }

    /** An entry may also start an executable that no target builds. */
    private static Optional<Binary> programAt(Path file, Map<Path, Binary> targets) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        Path real = Folders.real(file);
        return Optional.ofNullable(targets.get(real))
                .or(() -> Optional.of(real).filter(ExecutableMarks::isBoostTest).map(found -> {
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
        return binary.withLaunch(binary.launch()
                .inheriting(project.configuration().environment())
                .withMoreArgs(project.configuration().args()));
    }

    private Listing list(Binary binary) {
        return lister.list(launchSettings.wrapped(binary));
    }

    /** In the binaries' order. */
    private List<Listing> listAll(List<Binary> binaries, int jobs) {
        listingBegan = FileStamp.now();
        Listing[] listings = new Listing[binaries.size()];
        AtomicInteger taken = new AtomicInteger();
        Workers.run(Math.min(jobs, binaries.size()), () -> {
            for (int next = taken.getAndIncrement(); next < listings.length; next = taken.getAndIncrement()) {
                listings[next] = list(binaries.get(next));
            }
        });
        cancellation.check();
        return List.of(listings);
    }

    private static Inventory withIds(Inventory inventory, Optional<Path> cmakeDirectory) {
        Iterator<Binary> named = BinaryIds.assign(Stream.concat(
                                inventory.modules().stream().map(TestModule::binary),
                                inventory.broken().stream().map(BrokenBinary::binary))
                        .toList())
                .iterator();
        Inventory result = new Inventory(new ArrayList<>(), new ArrayList<>(), cmakeDirectory);
        inventory.modules().forEach(module -> result.modules().add(module.withBinary(named.next())));
        inventory.broken().forEach(broken -> result.broken().add(new BrokenBinary(named.next(), broken.message())));
        return result;
    }
}
