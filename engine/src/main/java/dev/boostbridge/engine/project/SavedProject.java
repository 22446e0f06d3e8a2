package dev.boostbridge.engine.project;

import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Poms;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The project of an IDE or another launcher. No Maven is at hand there, so the pom's settings are those that its last run saved. */
public final class SavedProject {
    private static final List<String> BUILD_FILES =
            List.of("pom.xml", "build.gradle", "build.gradle.kts", TomlSettings.FILE, "CMakeLists.txt");

    private SavedProject() {}

    /** Looks from each of the folders in turn. */
    public static Project find(List<Path> starts, Map<String, String> parameters, Notices notices) {
        boolean namesBinaries = parameters.containsKey(Setting.BINARIES.key());
        Configuration found = starts.stream()
                .flatMap(start -> ProjectFile.find(List.of(start), notices)
                        .or(() -> namesBinaries ? Optional.empty() : unsaved(folderAround(start)))
                        .stream())
                .findFirst()
                .orElseGet(() -> Configuration.in(Path.of("").toAbsolutePath()));
        Project project = Project.of(TomlSettings.apply(found, parameters, Wording.MAVEN));
        if (!project.isConfigured()) {
            throw new BridgeException(
                    "No Boost.Test binary is known here. Run \"mvn process-test-classes\" once, so that the plugin's configuration is saved, or set the configuration parameter "
                            + Setting.BINARIES.key() + ".");
        }
        return project;
    }

    /** Without saved settings, the defaults count only if the pom is sure to set nothing. */
    private static Optional<Configuration> unsaved(Path folder) {
        if (Poms.maySetAnything(folder)) {
            throw new BridgeException(
                    "The plugin's settings are not saved yet. Run \"mvn process-test-classes\" or \"mvn boost-test:list\" once in "
                            + folder + ".");
        }
        return Optional.of(Configuration.in(folder))
                .filter(bare -> bare.cmake().exists() || Files.exists(folder.resolve(TomlSettings.FILE)));
    }

    /** The nearest folder, from this one upwards, that has a build file; or else this one. */
    public static Path folderAround(Path start) {
        return Stream.iterate(start, Objects::nonNull, Path::getParent)
                .filter(folder -> buildFileIn(folder).isPresent())
                .findFirst()
                .orElse(start);
    }

    public static Optional<Path> buildFileIn(Path folder) {
        return BUILD_FILES.stream()
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
