package dev.boostbridge.engine.cmake;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Relocation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the Boost.Test executables and CTest entries of a build directory as it is. It needs no sources and builds nothing. */
public final class HandedBuild {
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

    /** For a message that a build cannot be brought up to date. */
    public static String offer(Wording wording) {
        return "To test the build as it is, give " + wording.flag(Setting.NO_BUILD) + ".";
    }

    public static BridgeException missing(Path build, Wording wording) {
        return new BridgeException(
                "There is no build in " + build + ". Build the project first, or name its build with "
                        + wording.either("<cmake><buildDirectory>.", "-B DIR."));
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
        directory.presets().ifPresent(presets -> presets.requireDeclared(settings.wording()));
        if (!Origin.isBuild(path)) {
            throw missing(path, settings.wording());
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
        requireWhatIsTyped(cache);
        HandedContents found = HandedContents.of(project, directory, configurationOf(cache), relocation, tool, notices);
        CodeModel model = found.model();
        announce(model, notices);
        OldPlace old = new OldPlace(found.relocation());
        old.refuseItsLibraries(model, notices);
        old.warnOfLinksAndScripts(found.scan().links(), found.entries().stream().flatMap(CTestEntry::files), notices);
        origin.filter(Origin::hasMoved)
                .ifPresent(made -> OldPlace.warnOfNeighbours(made.surroundings(), found.entries(), notices));

        TargetChoice choice =
                new TargetChoice(model, settings.given(Setting.EXCLUDE_TARGETS).orElse(List.of()));
        List<CTestEntry> chosen = choice.withoutExcluded(found.entries());
        Set<Target> wanted = new HashSet<>(found.wanted());
        wanted.removeIf(choice::excludes);
        Map<String, Path> lost =
                new LostPrograms(model, wanted, found.scan().targetNames(), choice).among(chosen, notices);
        MovedLibraries libraries = new MovedLibraries(model, found.relocation());
        libraries.refuseNamesakes();
        List<CTestEntry> entries = chosen.stream()
                .filter(entry -> lost.isEmpty() || entry.files().noneMatch(lost::containsValue))
                .map(entry -> entry.inheriting(project.configuration().environment()))
                .map(libraries::leading)
                .map(HandedBuild::withCMakeOfThisMachine)
                .toList();
        Launch unregistered = Launch.in(project.baseDirectory())
                .withWrapper(ScriptParser.itemsOf(relocation.apply(cache.get(CMakeBuild.EMULATOR))))
                .inheriting(directory.testEnvironment(model))
                .inheriting(project.configuration().environment());
        BuiltProject built =
                new Programs(model).describe(path, new TestBuild.Result(wanted, entries), unregistered, Notices.NONE);
        built.programs().removeIf(program -> lost.containsValue(program.executable()));
        built.programs()
                .replaceAll(program -> program.withLaunch(unregistered.withEnvironment(
                        libraries.environmentOf(Stream.of(program.executable()), unregistered.environment()))));
        // Listing one of these says what is wrong with it, and so fails the run.
        lost.forEach((name, file) -> built.programs().add(Binary.of(name, file, unregistered)));
        return built.refusing(old::reachedBy);
    }

    /** An entry may start {@code ${CMAKE_COMMAND}}, which is a path of the machine that made the build. */
    private static CTestEntry withCMakeOfThisMachine(CTestEntry entry) {
        File program = new File(entry.command().get(0));
        boolean isGone = program.isAbsolute()
                && !program.exists()
                && List.of("cmake", "ctest").contains(Binary.withoutExe(program.getName()));
        return isGone
                ? entry.withCommand(Stream.concat(
                                Stream.of(program.getName()),
                                entry.command().stream().skip(1))
                        .toList())
                : entry;
    }

    private void requireWhatIsTyped(Cache cache) {
        project.cmake().cacheVariables().forEach((name, value) -> {
            if (project.cmake().typed().contains(name) && !cache.has(name.split(":", 2)[0], value)) {
                throw BridgeException.usage(path + " was not configured with -D" + name + "=" + value
                        + ". Leave that out, or " + settings.wording().name(Setting.NO_BUILD) + ".");
            }
        });
    }

    private String configurationOf(Cache cache) {
        List<String> offered = cache.configurations();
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

    private void announce(CodeModel model, Notices notices) {
        Path sources = project.cmake().sourceDirectory();
        notices.info("Testing the build in " + directory.shownFrom(project.baseDirectory())
                + (model.configuration().isEmpty() ? "" : " (" + model.configuration() + ")") + " as it is"
                + origin.filter(Origin::hasMoved)
                        .map(made -> ". It was made in " + made.build() + ", and "
                                + (Files.exists(sources.resolve("CMakeLists.txt"))
                                        ? "has its sources in " + sources + "."
                                        : "is here without its sources."))
                        .orElse(""));
        if (model.isOneOfSeveral() && directory.wantedConfiguration().isEmpty()) {
            notices.info("If another configuration was built, name it with "
                    + settings.wording().name(Setting.BUILD_TYPE) + ".");
        }
    }
}
