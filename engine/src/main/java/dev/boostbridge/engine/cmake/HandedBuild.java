package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.executable.ExecutableFile;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Relocation;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the Boost.Test executables and CTest entries of a build directory as it is. It needs no sources and builds nothing. */
public final class HandedBuild {
    private static final int NAMES_SHOWN = 5;
    private static final String FOR_OTHER_CONFIGURATIONS = "NOT_AVAILABLE";

    private final Project project;
    private final Settings settings;
    private final BuildDirectory directory;
    private final Path path;
    private final Optional<Origin> origin;
    private final Relocation relocation;

    public HandedBuild(Project project) {
        this.project = project;
        this.settings = project.settings();
        directory = new BuildDirectory(project);
        path = directory.path();
        origin = Origin.of(path);
        relocation = origin.map(made -> made.toward(project.cmake().sourceDirectory()))
                .orElse(Relocation.NONE);
    }

    /** For a source that the build was made from: its file now, or else its path within the project. */
    public Optional<String> sourceOf(String file) {
        String moved = relocation.apply(file.replace('\\', '/'));
        String within = Relocation.spell(project.cmake().sourceDirectory()) + "/";
        if (!new File(moved).isFile() && moved.startsWith(within)) {
            return Optional.of(moved.substring(within.length()));
        }
        return Optional.of(new File(moved).getPath()).filter(found -> !moved.equals(file.replace('\\', '/')));
    }

    public BuiltProject describe(BuildTool tool, Notices notices) {
        if (!Origin.isBuild(path)) {
            throw new BridgeException(
                    "There is no build in " + path + ". Build the project first, or name its build with "
                            + settings.wording().either("<cmake><buildDirectory>.", "-B DIR."));
        }
        if (settings.get(Setting.COVERAGE) && !relocation.isNone()) {
            throw BridgeException.usage(settings.wording().name(Setting.COVERAGE) + " needs the build at "
                    + origin.orElseThrow().build() + " and its sources at "
                    + origin.orElseThrow().sources()
                    + ", since the compiler has written those paths into it. Put them there.");
        }
        try {
            return describeAsFound(tool, notices);
        } catch (IOException e) {
            throw new BridgeException("Cannot read the build in " + path, e);
        }
    }

    private BuiltProject describeAsFound(BuildTool tool, Notices notices) throws IOException {
        Cache cache = Cache.read(path);
        List<String> offered = ScriptParser.itemsOf(cache.get("CMAKE_CONFIGURATION_TYPES"));
        String configuration = configurationOf(cache, offered);
        BuildScan scan = new BuildScan(
                path,
                offered.stream().filter(other -> !other.equals(configuration)).collect(toSet()));
        Optional<CodeModel> told = modelOfCMake();
        CodeModel model = told.isPresent() ? told.get() : modelOf(scan, configuration, offered.size() > 1);
        TargetChoice choice =
                new TargetChoice(model, settings.given(Setting.EXCLUDE_TARGETS).orElse(List.of()));
        MovedLibraries libraries = new MovedLibraries(model, relocation);
        List<CTestEntry> entries = choice.withoutExcluded(entriesOf(model, scan, tool, notices)).stream()
                .map(entry -> entry.inheriting(project.configuration().environment()))
                .map(entry -> entry.withEnvironment(libraries.environmentOf(filesOf(entry), entry.environment())))
                .toList();
        announce(model, scan, entries, notices);
        Set<Target> wanted = new HashSet<>(told.isPresent() ? wantedOf(model, entries) : model.targets());
        wanted.removeIf(choice::excludes);
        Path sources = project.baseDirectory();
        Launch unregistered = Launch.in(sources)
                .withWrapper(ScriptParser.itemsOf(relocation.apply(cache.get(CMakeBuild.EMULATOR))))
                .inheriting(directory.testEnvironment(model))
                .inheriting(project.configuration().environment());
        BuiltProject built =
                new Programs(model).describe(path, new TestBuild.Result(wanted, entries), unregistered, Notices.NONE);
        built.programs()
                .replaceAll(program -> program.withLaunch(unregistered.withEnvironment(
                        libraries.environmentOf(Stream.of(program.executable()), unregistered.environment()))));
        // Listing one of these says that it is not there, and so fails the run.
        new LostPrograms(model, wanted, scan.targetNames(), choice)
                .among(entries, notices)
                .forEach((name, file) -> built.programs().add(Binary.of(name, file, unregistered)));
        return built.refusing(libraries::fileAtOldPlace);
    }

    private String configurationOf(Cache cache, List<String> offered) {
        if (!offered.isEmpty()) {
            return directory.configuration(offered);
        }
        String own = cache.get("CMAKE_BUILD_TYPE");
        Optional<String> asked = settings.given(Setting.BUILD_TYPE);
        if (!cache.values().isEmpty()
                && asked.filter(type -> !type.equalsIgnoreCase(own)).isPresent()) {
            throw BridgeException.usage(path + " is not a " + asked.get() + " build. Name another, or leave out "
                    + settings.wording().name(Setting.BUILD_TYPE) + ".");
        }
        return cache.values().isEmpty() ? asked.orElse("") : own;
    }

    /** A build that the bridge has configured has CMake's own word of its targets. */
    private Optional<CodeModel> modelOfCMake() {
        try {
            return Optional.of(
                    new FileApi(path).codeModel(directory::configuration).movedBy(relocation));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private CodeModel modelOf(BuildScan scan, String configuration, boolean isOneOfSeveral) {
        Map<Path, Path> tops = new LinkedHashMap<>();
        scan.tops().forEach(top -> tops.put(top, top));
        return new CodeModel(
                configuration,
                isOneOfSeveral,
                project.cmake().sourceDirectory(),
                path,
                scan.targets(),
                tops,
                List.of(),
                path);
    }

    private List<CTestEntry> entriesOf(CodeModel model, BuildScan scan, BuildTool tool, Notices notices)
            throws IOException {
        // Only CTest itself can ask programs for their tests, and only where they were built.
        if (relocation.isNone() && CTestListing.discoversTests(model)) {
            return new CTestListing(model, directory, tool).read();
        }
        HandedEntries reader = new HandedEntries(model, directory, relocation, tool);
        List<CTestEntry> entries = reader.read(scan.tops());
        EntryProperties.warnOf(reader.unhonoured(), notices);
        if (entries.stream().anyMatch(entry -> entry.command().get(0).equals(FOR_OTHER_CONFIGURATIONS))) {
            throw BridgeException.usage("The entries in " + path + " are for several configurations. Name one with "
                    + settings.wording().name(Setting.BUILD_TYPE) + ".");
        }
        return entries;
    }

    /** Those that a build would have brought up to date. */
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

    /** Each word that may be a file. */
    static Stream<Path> filesOf(CTestEntry entry) {
        return entry.command().stream()
                .filter(word -> !word.isEmpty() && Host.canSpell(word))
                .map(word -> entry.directory().resolve(word).normalize());
    }

    private void announce(CodeModel model, BuildScan scan, List<CTestEntry> entries, Notices notices) {
        notices.info("Testing the build in " + directory.shownFrom(project.baseDirectory())
                + (model.configuration().isEmpty() ? "" : " (" + model.configuration() + ")") + " as it is"
                + origin.filter(Origin::hasMoved)
                        .map(made -> "; it was made in " + made.build())
                        .orElse(""));
        if (relocation.isNone() || !Files.exists(origin.orElseThrow().build())) {
            return;
        }
        String old = Relocation.spell(origin.orElseThrow().build());
        List<String> leading = Stream.concat(
                        scan.links().stream().filter(link -> relocation.isOld(Folders.real(link))),
                        entries.stream()
                                .flatMap(HandedBuild::filesOf)
                                .distinct()
                                .filter(file -> Files.isRegularFile(file)
                                        && !ExecutableFile.isMachineCode(file)
                                        && ExecutableMarks.containsAny(file, List.of(old + "/"))))
                .map(Path::toString)
                .toList();
        if (!leading.isEmpty()) {
            notices.warn("The build's old place is still there, and these links or scripts lead to it: "
                    + leading.stream().limit(NAMES_SHOWN).collect(joining(", "))
                    + (leading.size() > NAMES_SHOWN ? " and " + (leading.size() - NAMES_SHOWN) + " more." : "."));
        }
    }
}
