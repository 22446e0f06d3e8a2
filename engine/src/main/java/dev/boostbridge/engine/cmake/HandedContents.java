package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Relocation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The targets and the entries of a build that is tested as it is.
 *
 * @param wanted the targets that a build would have brought up to date
 */
record HandedContents(
        CodeModel model, Set<Target> wanted, List<CTestEntry> entries, BuildScan scan, Relocation relocation) {
    private static final String FOR_OTHER_CONFIGURATIONS = "NOT_AVAILABLE";

    /** A build that the bridge has configured has CMake's own word of its targets. In any other, the files tell. */
    static HandedContents of(
            Project project,
            BuildDirectory directory,
            String configuration,
            Relocation relocation,
            BuildTool tool,
            Notices notices)
            throws IOException {
        Path path = directory.path();
        Path sources = project.cmake().sourceDirectory();
        BuildScan scan = new BuildScan(path, configuration, Cache.read(path).configurations());
        Optional<CodeModel> told = modelOfCMake(directory).map(model -> model.movedBy(relocation));
        CodeModel first = told.orElseGet(() -> scan.model(sources));
        HandedEntries reader = new HandedEntries(first, directory, relocation, tool);
        // Only CTest itself can ask programs for their tests, and only where they were built.
        List<CTestEntry> entries = relocation.isNone() && CTestListing.discoversTests(first)
                ? new CTestListing(first, directory, tool).read()
                : reader.read(scan.tops());
        if (entries.stream().anyMatch(entry -> entry.command().get(0).equals(FOR_OTHER_CONFIGURATIONS))) {
            throw BridgeException.usage("The entries in " + path + " are for several configurations. Name one with "
                    + project.settings().wording().name(Setting.BUILD_TYPE) + ".");
        }
        Optional<Path> installedAt = relocation.isNone() && Origin.of(path).isEmpty()
                ? scan.topNamedBy(entries.stream().flatMap(CTestEntry::files))
                : Optional.empty();
        if (installedAt.isPresent()) {
            notices.info("The entries were written for " + installedAt.get() + ", and are taken to mean " + path + ".");
            Relocation moved = new Relocation(Map.of(Relocation.spell(installedAt.get()), Relocation.spell(path)));
            return of(project, directory, configuration, moved, tool, notices);
        }
        entries.stream()
                .flatMap(CTestEntry::files)
                .filter(file -> told.isEmpty() && file.startsWith(sources) && !file.startsWith(path))
                .distinct()
                .forEach(scan::addBeside);
        CodeModel model = told.orElseGet(() -> scan.model(sources));
        reader.warnOfGaps(scan, model, notices);
        return new HandedContents(
                model,
                told.isPresent() ? wantedOf(model, entries) : Set.copyOf(model.targets()),
                entries,
                scan,
                relocation);
    }

    private static Optional<CodeModel> modelOfCMake(BuildDirectory directory) {
        try {
            return Optional.of(new FileApi(directory.path()).codeModel(directory::configuration));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Set<Target> wantedOf(CodeModel model, List<CTestEntry> entries) throws IOException {
        Set<Target> inAll = DefaultTargets.of(model);
        Programs programs = new Programs(model);
        boolean hasTests = inAll.stream().anyMatch(target -> programs.isBoostTest(target) || target.looksLikeTests());
        return model.targets().stream()
                .filter(target -> inAll.contains(target)
                        || (!hasTests && programs.isBoostTest(target))
                        || ((programs.isBoostTest(target) || programs.isStub(target) || target.looksLikeTests())
                                && entries.stream().anyMatch(entry -> !entry.isDisabled() && target.isNamedBy(entry))))
                .collect(toSet());
    }
}
