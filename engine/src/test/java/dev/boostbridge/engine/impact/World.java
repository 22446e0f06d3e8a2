package dev.boostbridge.engine.impact;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.executable.Loader;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.BuildLayout;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A project with a binary that is never started, and all that lies around it. A test changes the fields. */
final class World {
    final Path directory;
    final Map<String, String> properties = new HashMap<>();
    final Map<String, String> variables = new HashMap<>();
    final List<Path> libraries = new ArrayList<>();
    final Set<Path> externals = new HashSet<>();
    final Set<Path> products = new HashSet<>();
    List<Configuration.SomeCases> overrides = List.of();
    List<CTestEntry> entries = List.of();
    List<BrokenBinary> others = List.of();
    Path executable;
    Launch launch;
    Optional<String> loadersDoubt = Optional.empty();
    Optional<Path> cmakeDirectory = Optional.empty();
    Optional<Command> build = Optional.empty();
    Effort effort = Effort.DECIDING;
    /** Unless a test says otherwise, no file was written by the run's own listing. */
    long began = Long.MAX_VALUE;

    World(Path top) throws IOException {
        directory = Files.createDirectories(top.toRealPath().resolve("project"));
        executable = Files.writeString(directory.resolveSibling("t"), "");
        launch = Launch.in(directory);
        Folders.createIgnored(project().workDirectory());
    }

    Path write(String name, String text) throws IOException {
        Path file = directory.resolve(name).normalize();
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text, ISO_8859_1);
    }

    Project project() {
        return Project.of(new Configuration(
                directory,
                directory.resolve("target"),
                List.of(),
                CMakeSpec.in(directory),
                List.of(),
                Map.of(),
                properties,
                build,
                overrides,
                List.of()));
    }

    Inventory inventory() {
        return new Inventory(
                Entries.resolve(Notices.NONE, entries.toArray(CTestEntry[]::new)).modules().stream()
                        .map(module -> module.isCommands()
                                ? module
                                : module.withBinary(module.binary().startedAs(executable, launch)))
                        .toList(),
                others);
    }

    TestModule module() {
        return inventory().modules().get(0);
    }

    /** From now on CMake builds the executable, in that folder. */
    void buildIn(String folder) throws IOException {
        cmakeDirectory = Optional.of(write(folder + "/CMakeCache.txt", "").getParent());
        write(folder + "/CMakeFiles/rules.ninja", "");
        executable = write(folder + "/t", "");
    }

    void shell(String commands) {
        assertThat(NativeModule.execute(new ProcessBuilder("sh", "-ec", commands).directory(directory.toFile())))
                .as(commands)
                .isZero();
    }

    BuildLayout layout() {
        return new BuildLayout(cmakeDirectory, products, Set.of(), Set.of(), externals, List.of())
                .with(inventory().executables());
    }

    Inputs inputs() {
        return new Inputs(
                project(),
                inventory(),
                layout(),
                effort,
                new Inputs.Surroundings(
                        began,
                        Map.copyOf(variables),
                        (binary, helpers) -> new Loader.Libraries(List.copyOf(libraries), loadersDoubt)));
    }

    Facts facts() {
        return inputs().factsOf(module());
    }
}
