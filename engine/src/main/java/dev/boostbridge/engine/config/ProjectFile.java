package dev.boostbridge.engine.config;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The pom's configuration, as the plugin leaves it in the build directory for runs that start outside Maven. */
public final class ProjectFile {
    private static final String NAME = "boost-test/project.properties";

    private ProjectFile() {}

    public static void save(Configuration configuration) {
        PropertiesFile fields = new PropertiesFile();
        encode(fields, configuration);
        Path file = configuration.buildDirectory().resolve(NAME);
        Folders.createIgnored(configuration.workDirectory());
        fields.write(file);
        if (isOlderThanPom(file, configuration)) {
            boolean unused = file.toFile().setLastModified(System.currentTimeMillis());
        }
    }

    static boolean isSavedIn(Path module) {
        return Files.isRegularFile(module.resolve("target").resolve(NAME));
    }

    /** Looks in each folder, in its {@code target}, and likewise in the folders above it up to the module's. */
    public static Optional<Configuration> find(List<Path> folders, Notices notices) {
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

    private static Configuration load(Path file, Notices notices) {
        String advice = " Run \"mvn process-test-classes\" to write it anew.";
        Configuration configuration = PropertiesFile.read(file, ProjectFile::decode)
                .orElseThrow(() ->
                        new BridgeException(file + " is damaged, or from another version of the plugin." + advice));
        if (isOlderThanPom(file, configuration)) {
            notices.warn(file + " is older than the pom." + advice);
        }
        return configuration;
    }

    private static boolean isOlderThanPom(Path file, Configuration configuration) {
        return file.toFile().lastModified()
                < configuration.baseDirectory().resolve("pom.xml").toFile().lastModified();
    }

    public static void encode(PropertiesFile fields, Configuration configuration) {
        fields.put("baseDirectory", configuration.baseDirectory());
        fields.put("buildDirectory", configuration.buildDirectory());
        fields.putEach("binaries", configuration.binaries(), (binary, spec) -> {
            binary.put("path", spec.path());
            encode(binary, spec.launch());
        });
        PropertiesFile cmake = fields.at("cmake");
        cmake.put("sourceDirectory", configuration.cmake().sourceDirectory());
        configuration.cmake().buildDirectory().ifPresent(directory -> cmake.put("buildDirectory", directory));
        configuration.cmake().preset().ifPresent(preset -> cmake.put("preset", preset));
        configuration.cmake().generator().ifPresent(generator -> cmake.put("generator", generator));
        configuration.cmake().startsFrom().ifPresent(build -> cmake.put("startsFrom", build));
        configuration.cmake().profile().ifPresent(profile -> cmake.put("profile", profile));
        cmake.putMap("cacheVariables", configuration.cmake().cacheVariables());
        fields.putList("sourceDirectories", configuration.sourceDirectories());
        fields.putMap("environment", configuration.environment());
        fields.putMap("properties", configuration.properties());
        if (!configuration.overrides().isEmpty()) {
            fields.putEach("overrides", configuration.overrides(), (entry, some) -> {
                entry.put("cases", some.cases());
                entry.putMap("properties", some.properties());
            });
        }
    }

    public static Configuration decode(PropertiesFile fields) {
        PropertiesFile cmake = fields.at("cmake");
        return new Configuration(
                fields.path("baseDirectory"),
                fields.path("buildDirectory"),
                fields.each("binaries", binary -> new Configuration.BinarySpec(binary.text("path"), launch(binary))),
                new CMakeSpec(
                        cmake.path("sourceDirectory"),
                        cmake.optional("buildDirectory").map(Path::of),
                        cmake.optional("preset"),
                        cmake.optional("generator"),
                        cmake.map("cacheVariables"),
                        Set.of(),
                        false,
                        cmake.optional("startsFrom").map(Path::of),
                        cmake.optional("profile")),
                fields.paths("sourceDirectories"),
                fields.map("environment"),
                fields.map("properties"),
                Optional.empty(),
                fields.optional("overrides.count").isEmpty()
                        ? List.of()
                        : fields.each(
                                "overrides",
                                entry -> new Configuration.SomeCases(entry.text("cases"), entry.map("properties"), "")),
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
