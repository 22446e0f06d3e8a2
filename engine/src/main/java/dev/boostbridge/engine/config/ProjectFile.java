package dev.boostbridge.engine.config;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The pom's configuration, as the plugin leaves it in the build directory for runs that start outside Maven. */
public final class ProjectFile {
    private static final String NAME = "boost-test/project.properties";

    private ProjectFile() {}

    public static void save(Project project) {
        PropertiesFile fields = new PropertiesFile();
        encode(fields, project);
        Path file = project.buildDirectory().resolve(NAME);
        Folders.createIgnored(project.workDirectory());
        fields.write(file);
        if (isOlderThanPom(file, project)) {
            boolean unused = file.toFile().setLastModified(System.currentTimeMillis());
        }
    }

    /** Looks in each folder, in its {@code target}, and likewise in the folders above it up to the module's. */
    public static Optional<Project> find(List<Path> folders, Notices notices) {
        for (Path start : folders) {
            for (Path folder = start;
                    folder != null;
                    folder = Files.exists(folder.resolve("pom.xml")) ? null : folder.getParent()) {
                for (Path file :
                        List.of(folder.resolve(NAME), folder.resolve("target").resolve(NAME))) {
                    if (Files.isRegularFile(file)) {
                        return Optional.of(load(file, notices));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Project load(Path file, Notices notices) {
        String advice = " Run \"mvn process-test-classes\" to write it anew.";
        Project project = PropertiesFile.read(file, ProjectFile::decode)
                .orElseThrow(() ->
                        new BridgeException(file + " is damaged, or from another version of the plugin." + advice));
        if (isOlderThanPom(file, project)) {
            notices.warn(file + " is older than the pom." + advice);
        }
        return project;
    }

    private static boolean isOlderThanPom(Path file, Project project) {
        return file.toFile().lastModified()
                < project.baseDirectory().resolve("pom.xml").toFile().lastModified();
    }

    public static void encode(PropertiesFile fields, Project project) {
        fields.put("baseDirectory", project.baseDirectory());
        fields.put("buildDirectory", project.buildDirectory());
        fields.putEach("binaries", project.binaries(), (binary, spec) -> {
            binary.put("path", spec.path());
            encode(binary, spec.launch());
        });
        PropertiesFile cmake = fields.at("cmake");
        cmake.put("sourceDirectory", project.cmake().sourceDirectory());
        project.cmake().buildDirectory().ifPresent(directory -> cmake.put("buildDirectory", directory));
        project.cmake().preset().ifPresent(preset -> cmake.put("preset", preset));
        project.cmake().generator().ifPresent(generator -> cmake.put("generator", generator));
        cmake.putMap("cacheVariables", project.cmake().cacheVariables());
        fields.putList("sourceDirectories", project.sourceDirectories());
        fields.putMap("environment", project.environment());
        fields.putMap("properties", project.properties());
        if (!project.overrides().isEmpty()) {
            fields.putEach("overrides", project.overrides(), (entry, some) -> {
                entry.put("cases", some.cases());
                entry.putMap("properties", some.properties());
            });
        }
    }

    public static Project decode(PropertiesFile fields) {
        PropertiesFile cmake = fields.at("cmake");
        return new Project(
                fields.path("baseDirectory"),
                fields.path("buildDirectory"),
                fields.each("binaries", binary -> new Project.BinarySpec(binary.text("path"), launch(binary))),
                new CMakeSpec(
                        cmake.path("sourceDirectory"),
                        cmake.optional("buildDirectory").map(Path::of),
                        cmake.optional("preset"),
                        cmake.optional("generator"),
                        cmake.map("cacheVariables")),
                fields.paths("sourceDirectories"),
                fields.map("environment"),
                fields.map("properties"),
                Optional.empty(),
                fields.optional("overrides.count").isEmpty()
                        ? List.of()
                        : fields.each(
                                "overrides",
                                entry -> new Project.SomeCases(entry.text("cases"), entry.map("properties"), "")),
                List.of());
    }

    static void encode(PropertiesFile fields, Launch launch) {
        fields.putList("options", launch.options());
        fields.putList("args", launch.args());
        fields.put("workingDirectory", launch.workingDirectory());
        fields.putMap("environment", launch.environment());
        fields.putList("wrapper", launch.wrapper());
    }

    static Launch launch(PropertiesFile fields) {
        return new Launch(
                fields.list("options"),
                fields.list("args"),
                fields.path("workingDirectory"),
                fields.map("environment"),
                fields.list("wrapper"));
    }
}
