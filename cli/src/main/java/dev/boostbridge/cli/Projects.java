package dev.boostbridge.cli;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.cmake.Cache;
import dev.boostbridge.engine.cmake.ListsFile;
import dev.boostbridge.engine.cmake.UsersBuilds;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.PomSettings;
import dev.boostbridge.engine.config.Poms;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the project around a folder, by walking up. */
final class Projects {
    private static final String LISTS = "CMakeLists.txt";
    private static final String CACHE = "CMakeCache.txt";

    private final Path here;
    private final Arguments arguments;
    private final Notices notices;

    Projects(Path here, Arguments arguments, Notices notices) {
        this.here = here;
        this.arguments = arguments;
        this.notices = notices;
    }

    /** Each module under its name, with the command's options over its settings. */
    Map<String, Workspace> workspaces() {
        Map<String, Workspace> workspaces = new LinkedHashMap<>();
        find().forEach((name, project) -> workspaces.put(name, workspaceOf(withItsBuild(project, notices), notices)));
        return workspaces;
    }

    /** All the places that a run from here may have left its journal in. */
    List<Path> workDirectories() {
        List<Path> folders = new ArrayList<>();
        for (Project project : find().values()) {
            folders.addAll(List.of(
                    project.workDirectory(), withItsBuild(project, Notices.NONE).workDirectory()));
            if (!arguments.has(Arguments.BUILD)) {
                UsersBuilds.of(project.cmake().sourceDirectory())
                        .forEach(build -> folders.add(Project.in(here, build).workDirectory()));
            }
        }
        return folders;
    }

    /** Where a run of bare binaries from here has its journal. */
    Path workDirectoryOfBinaries() {
        return Project.in(here, cacheFolder()).workDirectory();
    }

    private Workspace workspaceOf(Project project, Notices heard) {
        return new Workspace(project, List.of(here, project.baseDirectory()), Wording.COMMAND, heard);
    }

    private Map<String, Project> find() {
        boolean namesBinaries = arguments.properties().containsKey(Setting.BINARIES.key());
        Optional<Path> named =
                folder(Arguments.SOURCES).or(() -> folder(Arguments.BUILD).flatMap(Projects::sourcesOf));
        if (named.isPresent() && !namesBinaries) {
            return at(named.get()).orElseGet(() -> ofCMake(named.get()));
        }
        List<Path> withLists = new ArrayList<>();
        for (Path folder = here;
                folder != null;
                folder = Files.exists(folder.resolve(".git")) ? null : folder.getParent()) {
            if (namesBinaries && (Poms.hasThePlugin(folder) || Files.exists(folder.resolve(TomlSettings.FILE)))) {
                return only(withOptions(TomlSettings.apply(
                        folder, Project.in(here, folder.resolve("target")), arguments.properties(), Wording.COMMAND)));
            }
            Optional<Map<String, Project>> found = at(folder);
            if (found.isPresent()) {
                return found.get();
            }
            if (!namesBinaries && Files.isRegularFile(folder.resolve(CACHE))) {
                return ofBuildDirectory(folder);
            }
            withLists.addAll(Files.isRegularFile(folder.resolve(LISTS)) ? List.of(folder) : List.of());
        }
        if (namesBinaries) {
            Path target =
                    arguments.properties().containsKey(Setting.COVERAGE.key()) ? here.resolve("target") : cacheFolder();
            boolean unused = target.toFile().mkdirs();
            return only(configured(Project.in(here, target)));
        }
        if (withLists.isEmpty()) {
            throw BridgeException.usage(
                    "There is no CMakeLists.txt, CMake build directory, boost-test.toml or pom with the plugin in "
                            + here + " or above it. Go to one, or give --binaries=PATH.");
        }
        return ofCMake(topOf(withLists));
    }

    /** What a pom or a boost-test.toml in this very folder describes. */
    private Optional<Map<String, Project>> at(Path folder) {
        if (Poms.hasThePlugin(folder)) {
            Map<String, Project> modules = new LinkedHashMap<>(readPom(folder));
            modules.replaceAll((name, project) -> configured(project));
            return Optional.of(modules);
        }
        return Files.exists(folder.resolve(TomlSettings.FILE))
                ? Optional.of(only(configured(Project.in(folder))))
                : Optional.empty();
    }

    /** Only Maven can read the plugin's block, so its answer is kept until a pom changes. */
    private Map<String, Project> readPom(Path directory) {
        Optional<Map<String, Project>> modules = PomSettings.load(directory);
        if (modules.isEmpty()) {
            notices.info("Reading " + directory.resolve("pom.xml") + " with Maven");
            // A pom that has the block says which version. Maven finds none for one whose modules alone have it.
            String version = Poms.hasOwnBlock(directory) ? "" : ":" + Main.version();
            MavenCall.run(directory, "dev.boostbridge:" + Poms.PLUGIN + version + ":settings");
            modules = PomSettings.load(directory);
        }
        return modules.filter(found -> !found.isEmpty())
                .orElseThrow(() -> BridgeException.usage("No module of " + directory.resolve("pom.xml")
                        + " has Boost.Test binaries. Add <binaries> to the plugin's configuration."));
    }

    private Map<String, Project> ofCMake(Path sources) {
        if (!Files.isRegularFile(sources.resolve(LISTS))) {
            throw BridgeException.usage(sources + " has no CMakeLists.txt or boost-test.toml. Give " + Arguments.SOURCES
                    + " a project's top folder.");
        }
        return only(configured(Project.in(sources)));
    }

    /** The highest project that includes the one in which the user stands. The nearest folder comes first. */
    private Path topOf(List<Path> folders) {
        Path top = folders.get(folders.size() - 1);
        Path nearest = folders.stream()
                .filter(folder -> ListsFile.in(folder).calls("project"))
                .findFirst()
                .orElse(top);
        if (nearest.equals(top)) {
            return top;
        }
        boolean mayBeAdded = folders.stream()
                .filter(above -> !above.startsWith(nearest))
                .anyMatch(above -> ListsFile.in(above).mayAdd(nearest));
        return mayBeAdded && (!ListsFile.in(nearest).calls("cmake_minimum_required") || includes(top, nearest))
                ? top
                : topOf(folders.subList(0, folders.size() - 1));
    }

    private boolean includes(Path top, Path folder) {
        try {
            return workspaceOf(withItsBuild(configured(Project.in(top)), Notices.NONE), notices)
                    .includes(folder);
        } catch (BridgeException e) {
            notices.warn("The project in " + top + " cannot be configured, so the one in " + folder
                    + " is built by itself.");
            return false;
        }
    }

    private Map<String, Project> ofBuildDirectory(Path build) {
        Path sources = sourcesOf(build).orElse(build);
        // One that Maven has made shares Maven's records.
        Path target = build.getParent() != null && build.getParent().endsWith("target/cmake")
                ? build.resolve("../..").normalize()
                : build;
        Project project = configured(Project.in(sources, target));
        CMakeSpec asked = project.cmake();
        // It is used as it is, whatever the project's file says of CMake.
        return only(withOptions(project.withCMake(new CMakeSpec(
                asked.sourceDirectory(), Optional.of(build), Optional.empty(), Optional.empty(), Map.of()))));
    }

    private static Optional<Path> sourcesOf(Path build) {
        return Optional.of(Cache.read(build).get("CMAKE_HOME_DIRECTORY"))
                .filter(home -> !home.isEmpty())
                .map(Path::of);
    }

    private static Map<String, Project> only(Project project) {
        return Map.of(String.valueOf(project.baseDirectory().getFileName()), project);
    }

    private Optional<Path> folder(String option) {
        return arguments.value(option).map(name -> here.resolve(name).normalize());
    }

    /** A folder that belongs to no project is left as it is, so its record goes to the user's cache. */
    private Path cacheFolder() {
        String base = requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
        return (base.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(base))
                .resolve("boost-test")
                .resolve(here.getFileName() + "-"
                        + Integer.toHexString(here.toString().hashCode()));
    }

    private Project configured(Project project) {
        return withOptions(TomlSettings.apply(project, arguments.properties(), Wording.COMMAND));
    }

    private Project withOptions(Project project) {
        Path base = project.baseDirectory();
        Optional<Path> build = folder(Arguments.BUILD);
        CMakeSpec cmake = project.cmake()
                .below(
                        new CMakeSpec(
                                base,
                                build,
                                arguments.value(Arguments.PRESET),
                                Optional.empty(),
                                arguments.cacheVariables()),
                        base);
        Optional<Path> itsSources = build.flatMap(Projects::sourcesOf).map(Folders::real);
        if (arguments.has(Arguments.SOURCES)
                && itsSources.isPresent()
                && !itsSources.get().equals(Folders.real(cmake.sourceDirectory()))) {
            throw BridgeException.usage(build.orElseThrow() + " is a build of " + itsSources.get() + ", not of "
                    + cmake.sourceDirectory() + ". Give -B another directory.");
        }
        return project.withCMake(cmake).withArgs(arguments.moduleArgs());
    }

    /** Without a pom, the user's own build directory is used, and holds the record of its runs. */
    private Project withItsBuild(Project project, Notices heard) {
        Workspace workspace = workspaceOf(project, heard);
        if (!workspace.usesCMake() || Poms.hasThePlugin(project.baseDirectory())) {
            return project;
        }
        CMakeSpec cmake = UsersBuilds.choose(project.cmake(), workspace.settings(), heard);
        Path target = cmake.buildDirectory()
                .filter(build -> !workspace.settings().get(Setting.COVERAGE)
                        && !build.startsWith(project.buildDirectory())
                        && !build.equals(cmake.sourceDirectory()))
                .orElse(project.buildDirectory());
        return project.withCMake(cmake).withFolders(project.baseDirectory(), target);
    }
}
