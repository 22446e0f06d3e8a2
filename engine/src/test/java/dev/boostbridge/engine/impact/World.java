package dev.boostbridge.engine.impact;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.TestModule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A project with a binary that is never started, and all that lies around it. A test changes the fields. */
final class World {
    final Path directory;
    final Map<String, String> properties = new HashMap<>();
    final Map<String, String> variables = new HashMap<>();
    final List<Path> libraries = new ArrayList<>();
    List<Configuration.SomeCases> overrides = List.of();
    List<CTestEntry> entries = List.of();
    List<BrokenBinary> others = List.of();
    Path executable;
    Launch launch;
    long now = System.currentTimeMillis();

    World(Path top) throws IOException {
        directory = Files.createDirectories(top.toRealPath().resolve("project"));
        executable = Files.writeString(directory.resolveSibling("t"), "");
        launch = Launch.in(directory);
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
                Optional.empty(),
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

    Inputs inputs() {
        return inputs(CompletableFuture.completedFuture(ProjectFiles.of(project(), List.of(executable))));
    }

    Inputs inputs(CompletableFuture<ProjectFiles> listing) {
        return new Inputs(
                project(),
                inventory(),
                new Inputs.Surroundings(now, Map.copyOf(variables), binary -> List.copyOf(libraries)),
                listing);
    }

    Facts facts() {
        return inputs().factsOf(module());
    }
}
