package dev.boostbridge.engine.workspace;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Folders;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.Term;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Carries one build's listings and selection from the plugin to the engine in Surefire's JVM, so that
 * each binary is listed once. Its folder is named for Maven's process, so two builds never share one.
 */
public final class Handoff {
    private static final String FILE = "handoff.properties";

    private static final String INVENTORY = "inventory";

    private final Path folder;

    /** What the engine takes over. */
    public record Content(Workspace workspace, Selection selection) {}

    /** Where the engine leaves what the plugin needs to finish Surefire's reports. */
    public Path results() {
        return folder.resolve("results");
    }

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

    /** With {@code isDebugging}, the engine shows its commands and decisions too. */
    public void save(Project project, Path currentDirectory, Inventory inventory, Query query, boolean isDebugging) {
        Folders.replace(folder.resolve(INVENTORY), InventoryWriter.bytesOf(inventory));
        PropertiesFile fields = new PropertiesFile();
        ProjectFile.encode(fields.at("project"), project);
        fields.put("currentDirectory", currentDirectory);
        fields.put("isDebugging", isDebugging);
        fields.putEach(
                "query",
                query.lists(),
                (list, terms) -> list.putEach("terms", terms, (entry, term) -> {
                    entry.put("text", term.text());
                    entry.put("excludes", term.excludes());
                    entry.put("kind", term.kind());
                }));
        fields.write(folder.resolve(FILE));
    }

    /** Changes whenever the content does. */
    public String identity() {
        return folder + "@" + folder.resolve(FILE).toFile().lastModified();
    }

    /** Nothing if the plugin has left no cases to run. The launcher's parameters count where the build set none. */
    public Optional<Content> load(Map<String, String> parameters, Function<Boolean, Notices> noticesByDebugging) {
        return PropertiesFile.read(folder.resolve(FILE), fields -> {
            Project saved = ProjectFile.decode(fields.at("project"));
            Project project = saved.overriddenBy(parameters).overriddenBy(saved.properties());
            // The plugin has shown the selection's warnings already.
            Workspace silent = new Workspace(project, fields.path("currentDirectory"), Notices.NONE);
            Query query = new Query(fields.each(
                    "query",
                    list -> list.each(
                            "terms",
                            term -> new Term(
                                    term.text("text"),
                                    Boolean.parseBoolean(term.text("excludes")),
                                    Term.Kind.valueOf(term.text("kind"))))));
            Notices notices = noticesByDebugging.apply(Boolean.parseBoolean(fields.text("isDebugging")));
            return new Content(
                    new Workspace(project, fields.path("currentDirectory"), notices),
                    silent.select(inventory(silent), query));
        });
    }

    private Inventory inventory(Workspace workspace) {
        try {
            return InventoryReader.read(
                    Files.readAllBytes(folder.resolve(INVENTORY)),
                    workspace.lookup().finder()::pathsOf);
        } catch (IOException e) {
            throw new BridgeException("Cannot read the listings in " + folder, e);
        }
    }
}
