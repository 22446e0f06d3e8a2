package dev.boostbridge.engine.ctest;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.boost.Parameter;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Listing;
import dev.boostbridge.engine.model.Notices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Resolves CTest's entries against the listed trees, into the binaries to report and the cases of each. */
public final class Resolution {
    private static final int NAMES_SHOWN = 20;

    private final List<Binary> programs;
    private final List<EntryLaunch> starts = new ArrayList<>();
    private final List<CTestEntry> others = new ArrayList<>();

    /**
     * @param programs the project's Boost.Test executables, as they run where no entry starts them
     * @param args further arguments for each module that an entry starts
     * @param programAt the Boost.Test executable that a file is, if any
     */
    public Resolution(
            List<Binary> programs,
            List<CTestEntry> entries,
            List<String> args,
            Function<Path, Optional<Binary>> programAt) {
        this.programs = programs;
        for (CTestEntry entry : entries) {
            EntryLaunch.of(entry, programAt)
                    .flatMap(start ->
                            args.isEmpty() ? Optional.of(start) : EntryLaunch.of(entry.withModuleArgs(args), programAt))
                    .ifPresentOrElse(starts::add, () -> others.add(entry));
        }
    }

    /** The distinct launches, each of which has to be listed once. */
    public List<Binary> launches() {
        Set<Binary> launches = new LinkedHashSet<>();
        Set<String> started = new HashSet<>();
        for (EntryLaunch start : starts) {
            if (!start.startsSeveralPrograms()) {
                launches.add(start.binary());
            }
            started.add(start.binary().id());
        }
        programs.stream().filter(program -> !started.contains(program.id())).forEach(launches::add);
        return List.copyOf(launches);
    }

    public Inventory resolve(
            Function<Binary, Listing> listings, Settings settings, Path buildDirectory, Notices notices) {
        Setting.OtherTests otherTests = settings.get(Setting.OTHER_TESTS);
        Commands commands = new Commands(otherTests);
        others.forEach(commands::addOther);
        Map<String, Executable> executables = new LinkedHashMap<>();
        for (EntryLaunch start : starts) {
            Executable executable = executables.computeIfAbsent(start.binary().id(), id -> new Executable());
            if (start.startsSeveralPrograms()) {
                executable.addAsOneTest(start.entry(), commands);
            } else {
                executable.add(start, listings.apply(start.binary()), commands);
            }
        }
        for (Binary program : programs) {
            executables.computeIfAbsent(program.id(), id -> new Executable()).addIfNeverStarted(program, listings);
        }
        Inventory inventory = new Inventory(new ArrayList<>(), new ArrayList<>());
        executables.values().forEach(executable -> executable.addTo(inventory));
        commands.toModule(buildDirectory).ifPresent(inventory.modules()::add);
        if (otherTests == Setting.OtherTests.WARN) {
            warnOf(commands.unrun(starts.stream().map(EntryLaunch::entry).toList()), notices, settings.wording());
        }
        Set<Parameter> replaced = EnumSet.noneOf(Parameter.class);
        starts.forEach(start -> replaced.addAll(start.options().owned()));
        if (!replaced.isEmpty()) {
            notices.info(
                    "The bridge sets Boost's log, report and result code itself, so these options of CTest entries have no effect: "
                            + replaced.stream().map(Parameter::longForm).collect(joining(", ")) + ".");
        }
        return inventory;
    }

    private void warnOf(List<CTestEntry> unrun, Notices notices, Wording wording) {
        if (!unrun.isEmpty()) {
            notices.warn("Not run, since they start no Boost.Test binary directly: "
                    + unrun.stream()
                            .limit(NAMES_SHOWN)
                            .map(entry -> entry.name() + seemsToStart(entry))
                            .collect(joining(", "))
                    + (unrun.size() > NAMES_SHOWN ? " and " + (unrun.size() - NAMES_SHOWN) + " more CTest entries" : "")
                    + ". Set " + wording.name(Setting.OTHER_TESTS) + " to run or ignore.");
        }
    }

    private String seemsToStart(CTestEntry entry) {
        // Folders may have any name, so only what follows the last slash of a path counts.
        String command = String.join(" ", entry.command()).replaceAll("[^\\s=;]*/", "");
        return programs.stream()
                .filter(program -> Pattern.compile("(?<![A-Za-z0-9])" + Pattern.quote(program.id()) + "(?![A-Za-z0-9])")
                        .matcher(command)
                        .find())
                .max(Comparator.comparingInt(program -> program.id().length()))
                .map(program -> " (it seems to start " + program.id()
                        + ", which runs without that entry's arguments and settings)")
                .orElse("");
    }
}
