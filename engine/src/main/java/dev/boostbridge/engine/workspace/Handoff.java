package dev.boostbridge.engine.workspace;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Folders;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.Term;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Carries one build's listings and selection from the plugin to the engine in Surefire's JVM, so that
 * each binary is listed once. Its folder is named for Maven's process, so two builds never share one.
 */
public final class Handoff {
    private static final String FILE = "handoff.properties";

    private final Path folder;

    /** What the engine takes over. */
    public record Content(Workspace workspace, Selection selection) {}

    private Handoff(Path folder) {
        this.folder = folder;
    }

    /** An empty one for this process. Those of processes that have ended are removed. */
    public static Handoff create(Project project) {
        Path builds = project.workDirectory().resolve("builds");
        for (File other : requireNonNullElse(builds.toFile().listFiles(), new File[0])) {
            boolean isInUse = other.getName().matches("\\d{1,18}")
                    && ProcessHandle.of(Long.parseLong(other.getName()))
                            .filter(owner -> !owner.equals(ProcessHandle.current()))
                            .isPresent();
            if (!isInUse) {
                Folders.delete(other.toPath());
            }
        }
        try {
            return new Handoff(Files.createDirectories(
                    builds.resolve(Long.toString(ProcessHandle.current().pid()))));
        } catch (IOException e) {
            throw new BridgeException("Cannot write to " + builds, e);
        }
    }

    /** The one that this process or an ancestor has created. */
    public static Optional<Handoff> find(Project project) {
        return Stream.iterate(
                        Optional.of(ProcessHandle.current()),
                        Optional::isPresent,
                        process -> process.flatMap(ProcessHandle::parent))
                .map(process -> project.workDirectory()
                        .resolve("builds")
                        .resolve(Long.toString(process.orElseThrow().pid())))
                .filter(Files::isDirectory)
                .map(Handoff::new)
                .findFirst();
    }

    public Inventory list(Workspace workspace, List<Term> terms) {
        return workspace.inventory(terms, Optional.of(folder));
    }

    public void save(Project project, Path currentDirectory, Inventory inventory, List<Term> terms) {
        PropertiesFile fields = new PropertiesFile();
        ProjectFile.encode(fields.at("project"), project);
        fields.put("currentDirectory", currentDirectory);
        fields.putList("terms", terms);
        fields.putEach("modules", inventory.modules(), (entry, module) -> encode(entry, module.binary()));
        fields.putEach("broken", inventory.broken(), (entry, broken) -> {
            encode(entry, broken.binary());
            entry.put("message", broken.message());
        });
        fields.write(folder.resolve(FILE));
    }

    /** Changes whenever the content does. */
    public String identity() {
        return folder + "@" + folder.resolve(FILE).toFile().lastModified();
    }

    /** Nothing if the plugin has left no cases to run. The launcher's parameters count where the build set none. */
    public Optional<Content> load(Map<String, String> parameters, Notices notices) {
        return PropertiesFile.read(folder.resolve(FILE), fields -> {
            Project project = ProjectFile.decode(fields.at("project"));
            // The plugin has shown the selection's warnings already.
            Workspace silent = new Workspace(
                    project.overriddenBy(parameters).overriddenBy(project.properties()),
                    fields.path("currentDirectory"),
                    Notices.NONE);
            Inventory inventory = new Inventory(
                    fields.each("modules", entry -> module(silent, binary(entry))),
                    fields.each("broken", entry -> new BrokenBinary(binary(entry), entry.text("message"))));
            List<Term> terms = fields.list("terms").stream()
                    .flatMap(term -> Term.parse(term).stream())
                    .toList();
            return new Content(
                    new Workspace(silent.project(), fields.path("currentDirectory"), notices),
                    silent.select(inventory, terms));
        });
    }

    private TestModule module(Workspace workspace, Binary binary) {
        try {
            return workspace.read(binary, folder.resolve(binary.id()));
        } catch (IOException e) {
            throw new BridgeException("Cannot read the listing of " + binary.id(), e);
        }
    }

    private static void encode(PropertiesFile fields, Binary binary) {
        fields.put("id", binary.id());
        fields.put("executable", binary.executable());
        ProjectFile.encode(fields, binary.launch());
        binary.timeout().ifPresent(timeout -> fields.put("timeout", timeout.toMillis()));
        fields.putList("disabledFilters", binary.disabledFilters());
        fields.putList("sourceDirectories", binary.sourceDirectories());
    }

    private static Binary binary(PropertiesFile fields) {
        return new Binary(
                fields.text("id"),
                fields.path("executable"),
                ProjectFile.launch(fields),
                fields.optional("timeout").map(Long::parseLong).map(Duration::ofMillis),
                fields.list("disabledFilters"),
                fields.paths("sourceDirectories"));
    }
}
