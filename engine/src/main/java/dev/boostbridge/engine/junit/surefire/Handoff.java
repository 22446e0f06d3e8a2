package dev.boostbridge.engine.junit.surefire;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.config.PropertiesFile;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.session.ProjectSelection;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Carries one build's listings and selection from the plugin to the engine in Surefire's JVM, so that each binary is
 * listed once. Its folder is named for Maven's process, so two builds never share one. What comes back is in the journal.
 */
public final class Handoff {
    private static final String FILE = "handoff.properties";
    private static final String INVENTORY = "inventory";

    private final Path folder;

    /**
     * The run that the engine takes part in.
     *
     * @param reruns how often Surefire will ask for a failed test again
     * @param isDebugging whether the engine shows its commands and decisions too
     */
    public record Run(Journal journal, int reruns, boolean isDebugging) {}

    /** What the engine takes over. */
    public record Content(Run run, ProjectSelection selected) {}

    private Handoff(Path folder) {
        this.folder = folder;
    }

    /** An empty one for this process. Those of processes that have ended are removed. */
    static Handoff create(Project project) {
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
    public static Optional<Handoff> find(Configuration project) {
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

    void save(Run run, ProjectSelection selected) {
        Project project = selected.project();
        Selection selection = selected.selection();
        Folders.replace(folder.resolve(INVENTORY), InventoryWriter.bytesOf(selection.inventory()));
        PropertiesFile fields = new PropertiesFile();
        ProjectFile.encode(fields.at("project"), project.configuration());
        fields.put(
                "currentDirectory",
                project.pathStarts().get(project.pathStarts().size() - 1));
        fields.put("module", project.name());
        fields.put("journal", run.journal().file());
        fields.put("reruns", run.reruns());
        fields.put("isDebugging", run.isDebugging());
        fields.putEach(
                "query",
                selection.query().lists(),
                (list, terms) -> list.putEach("terms", terms, (entry, term) -> {
                    entry.put("text", term.text());
                    entry.put("excludes", term.excludes());
                    entry.put("kind", term.kind());
                }));
        for (Plan plan : project.settings().given(Setting.ONLY).isPresent() ? selection.plans() : List.<Plan>of()) {
            fields.put("due." + plan.module().id(), indicesOf(plan.cases()));
            fields.put("first." + plan.module().id(), indicesOf(plan.triedFirst()));
        }
        fields.write(folder.resolve(FILE));
    }

    /** Changes whenever the content does. */
    public String identity() {
        return folder + "@" + folder.resolve(FILE).toFile().lastModified();
    }

    /** Nothing if the plugin has left no cases to run. The launcher's parameters count where the build set none. */
    public Optional<Content> load(Map<String, String> parameters, Function<Boolean, Notices> noticesByDebugging) {
        return PropertiesFile.read(folder.resolve(FILE), fields -> {
            Run run = new Run(
                    new Journal(fields.path("journal")),
                    Integer.parseInt(fields.text("reruns")),
                    Boolean.parseBoolean(fields.text("isDebugging")));
            Configuration saved = ProjectFile.decode(fields.at("project"));
            Map<String, String> unset = new HashMap<>(parameters);
            unset.keySet().removeAll(saved.properties().keySet());
            Project project = Project.of(
                    fields.text("module"),
                    saved.overriddenBy(unset),
                    Wording.MAVEN,
                    List.of(saved.baseDirectory(), fields.path("currentDirectory")));
            // The plugin has shown the selection's warnings already.
            Workspace silent = new Workspace(project, Notices.NONE);
            Query query = new Query(fields.each(
                    "query",
                    list -> list.each(
                            "terms",
                            term -> new Term(
                                    term.text("text"),
                                    Boolean.parseBoolean(term.text("excludes")),
                                    Term.Kind.valueOf(term.text("kind"))))));
            ProjectSelection selected =
                    Settings.from(saved.properties()).given(Setting.ONLY).isPresent()
                            ? new ProjectSelection(silent, asDecided(silent.select(inventory(silent), query), fields))
                            : ProjectSelection.of(silent, inventory(silent), query);
            return new Content(
                    run,
                    new ProjectSelection(
                            new Workspace(project, noticesByDebugging.apply(run.isDebugging())), selected.selection()));
        });
    }

    /** Leaves what the plugin has found to be due. */
    private static Selection asDecided(Selection selection, PropertiesFile fields) {
        selection.narrow(plan -> plan.tryingFirst(
                        unitsOf(plan, fields.optional("first." + plan.module().id())))
                .only(Set.copyOf(
                        unitsOf(plan, fields.optional("due." + plan.module().id())))::contains));
        return selection;
    }

    private static String indicesOf(List<Unit> units) {
        return units.stream().map(unit -> Integer.toString(unit.index())).collect(joining(","));
    }

    private static List<Unit> unitsOf(Plan plan, Optional<String> indices) {
        return indices.filter(text -> !text.isEmpty()).stream()
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .map(index -> plan.tree().units().get(Integer.parseInt(index)))
                .toList();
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
