package dev.boostbridge.engine.project;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.cmake.UsersBuilds;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.PomSettings;
import dev.boostbridge.engine.config.Poms;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The projects that a call of the command is about; and the project of a Maven module. */
public final class Projects {
    private final CommandLine line;
    private final Maven maven;

    /** The user's own Maven. */
    public interface Maven {
        /** Runs a goal and its options, with profiles as for the option {@code -P}. They may be empty. */
        void run(Path folder, List<String> words, String profiles);
    }

    public Projects(CommandLine line, Maven maven) {
        this.line = line;
        this.maven = maven;
    }

    /** A Maven module's own. The command line wins over its pom. */
    public static Project ofPom(String name, Configuration pom, Map<String, String> commandLine, Path here) {
        return Project.of(
                name,
                TomlSettings.apply(pom, commandLine, Wording.MAVEN),
                Wording.MAVEN,
                List.of(pom.baseDirectory(), here));
    }

    public Projects withProperty(String key, String value) {
        return new Projects(line.withProperty(key, value), maven);
    }

    /** At least one. Each call looks at the disk anew. */
    public List<Project> find(Notices notices) {
        List<Project> projects = new ArrayList<>();
        search(notices).forEach((name, found) -> projects.add(withUsersBuild(resolved(name, found), notices)));
        return projects;
    }

    /** Stands for a run of named binaries outside any project. */
    public Project bare() {
        Configuration bare = Configuration.in(line.here(), cacheFolder()).overriddenBy(line.properties());
        return resolved(bare.folderName(), bare);
    }

    /** For a merge, which takes only the settings of a boost-test.toml, and so asks neither Maven nor CMake. */
    public Project forMerging() {
        Configuration found = new FolderSearch(line, new Tools(Notices.NONE)).withoutBuild();
        return resolved(found.folderName(), found);
    }

    /** All the places that a run in these projects may have left its journal in. */
    public List<Path> workDirectories() {
        List<Path> folders = new ArrayList<>();
        search(Notices.NONE).forEach((name, found) -> {
            folders.add(found.workDirectory());
            folders.add(withUsersBuild(resolved(name, found), Notices.NONE).workDirectory());
            if (line.build().isEmpty()) {
                UsersBuilds.of(found.cmake().sourceDirectory())
                        .forEach(build ->
                                folders.add(Configuration.in(line.here(), build).workDirectory()));
            }
        });
        // The run may have had a profile that adds a module.
        Poms.moduleFolders(line.here())
                .forEach(module -> folders.add(
                        Configuration.in(module, module.resolve("target")).workDirectory()));
        return folders;
    }

    private Map<String, Configuration> search(Notices notices) {
        Tools tools = new Tools(notices);
        Map<String, Configuration> found = new FolderSearch(line, tools).find();
        if (!line.mavenProfiles().isEmpty() && !tools.hasReadAPom) {
            throw BridgeException.usage(
                    "No pom with the plugin's block describes this run, so there is no Maven profile "
                            + line.mavenProfiles() + ". For a profile of " + TomlSettings.FILE + ", give "
                            + Setting.PROFILE.option() + ".");
        }
        return found;
    }

    private Project resolved(String name, Configuration configuration) {
        return Project.of(name, configuration, Wording.COMMAND, List.of(line.here(), configuration.baseDirectory()));
    }

    /** Without a pom, the user's own build directory is used, and holds the record of its runs. */
    private static Project withUsersBuild(Project project, Notices notices) {
        if (!project.usesCMake() || Poms.hasThePlugin(project.baseDirectory())) {
            return project;
        }
        CMakeSpec cmake = UsersBuilds.choose(project.cmake(), project.settings(), notices);
        Path target = cmake.buildDirectory()
                .filter(build -> !project.settings().isInstrumented()
                        && !build.startsWith(project.buildDirectory())
                        && !build.equals(cmake.sourceDirectory()))
                .orElse(project.buildDirectory());
        return project.with(project.configuration().withCMake(cmake).withFolders(project.baseDirectory(), target));
    }

    /** A folder that belongs to no project is left as it is, so its record goes to the user's cache. */
    private Path cacheFolder() {
        String base = requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
        return (base.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(base))
                .resolve("boost-test")
                .resolve(line.here().getFileName() + "-"
                        + Integer.toHexString(line.here().toString().hashCode()));
    }

    /** Asks the real Maven and the real CMake. */
    private final class Tools implements FolderSearch.Oracles {
        private final Notices notices;
        private boolean hasReadAPom;

        Tools(Notices notices) {
            this.notices = notices;
        }

        /** Only Maven can read the plugin's block, so its answer is kept until a pom changes. */
        @Override
        public Map<String, Configuration> readPom(Path folder) {
            hasReadAPom = true;
            // With this, a module that has only its build counts too.
            String noBuild = Boolean.parseBoolean(line.properties().get(Setting.NO_BUILD.key()))
                    ? "-D" + Setting.NO_BUILD.key()
                    : "";
            String options = line.mavenProfiles() + noBuild;
            Optional<Map<String, Configuration>> projects = PomSettings.load(folder, options);
            if (projects.isEmpty()) {
                notices.info("Reading " + folder.resolve("pom.xml") + " with Maven");
                // A pom that has the block says which version. Maven finds none for one whose modules alone have it.
                String version = Poms.hasOwnBlock(folder)
                        ? ""
                        : ":" + Projects.class.getPackage().getImplementationVersion();
                String goal = "dev.boostbridge:" + Poms.PLUGIN + version + ":settings";
                try {
                    maven.run(folder, noBuild.isEmpty() ? List.of(goal) : List.of(goal, noBuild), line.mavenProfiles());
                } catch (BridgeException e) {
                    PomSettings.discard(folder);
                    throw e;
                }
                PomSettings.keepFor(folder, options);
                projects = PomSettings.load(folder, options);
            }
            return projects.filter(found -> !found.isEmpty())
                    .orElseThrow(() -> BridgeException.usage("No module of " + folder.resolve("pom.xml")
                            + " has Boost.Test binaries. Add <binaries> to the plugin's configuration."));
        }

        @Override
        public boolean includes(Configuration top, Path folder) {
            try {
                return new Workspace(withUsersBuild(resolved(top.folderName(), top), Notices.NONE), notices)
                        .includes(folder);
            } catch (BridgeException e) {
                notices.warn("The project in " + top.baseDirectory() + " cannot be configured, so the one in " + folder
                        + " is built by itself.");
                return false;
            }
        }

        @Override
        public Path cacheFolder() {
            return Projects.this.cacheFolder();
        }

        @Override
        public void warn(String message) {
            notices.warn(message);
        }
    }
}
