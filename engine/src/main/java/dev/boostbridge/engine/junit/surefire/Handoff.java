package dev.boostbridge.engine.junit.surefire;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.config.PropertiesFile;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Carries one execution's listings and selection from the plugin to the engine in Surefire's JVM, so that each binary is
 * listed once. Its folder is named for Maven's process, so two builds never share one. The verdicts come back in the journal.
 */
public final class Handoff {
    private static final String FILE = "handoff.properties";
    private static final String INVENTORY = "inventory";
    private static final String DECLINED = "declined.properties";

    private final Path folder;

    /**
     * The run that the engine takes part in.
     *
     * @param reruns how often Surefire will ask for a failed test again
     * @param isDebugging whether the engine shows its commands and decisions too
     * @param markerPackage has the classes that stand for the binaries
     * @param anchors the {@code @BoostTests} classes whose cases are among those that it is given
     */
    public record Run(Journal journal, int reruns, boolean isDebugging, String markerPackage, List<String> anchors) {}

    /**
     * What the engine takes over.
     *
     * @param given the plans that the plugin has made, without what the launcher's own parameters leave out
     */
    public record Content(Run run, ProjectSelection given) {}

    private Handoff(Path folder) {
        this.folder = folder;
    }

    /** An empty one for this process. Those of processes that have ended are removed. */
    static Handoff create(Project project) {
        Path builds = project.workDirectory().resolve("builds");
        foldersIn(builds).filter(other -> !isOfAnotherBuild(other)).forEach(other -> Folders.delete(other.toPath()));
        try {
            return new Handoff(Files.createDirectories(
                    builds.resolve(Long.toString(ProcessHandle.current().pid()))));
        } catch (IOException e) {
            throw new BridgeException("Cannot write to " + builds, e);
        }
    }

    private static Stream<File> foldersIn(Path builds) {
        return Stream.of(requireNonNullElse(builds.toFile().listFiles(), new File[0]));
    }

    private static boolean isOfAnotherBuild(File folder) {
        return folder.getName().matches("\\d{1,18}")
                && ProcessHandle.of(Long.parseLong(folder.getName()))
                        .filter(owner -> !owner.equals(ProcessHandle.current()))
                        .isPresent();
    }

    /** Does the work only if no other build is testing this module. */
    void unlessShared(Runnable work) {
        if (foldersIn(requireNonNull(folder.getParent())).noneMatch(Handoff::isOfAnotherBuild)) {
            work.run();
        }
    }

    void remove() {
        Folders.delete(folder);
    }

    Journal spareJournal() {
        return new Journal(folder.resolve("spare.jsonl"));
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
        // The forks may lack the variables that "auto" stands for.
        ProjectFile.encode(
                fields.at("project"),
                project.settings()
                        .shard()
                        .map(shard -> project.configuration().withProperty(Setting.SHARD.key(), shard.toString()))
                        .orElse(project.configuration()));
        fields.put("currentDirectory", project.here());
        fields.put("module", project.name());
        fields.put("journal", run.journal().file());
        fields.put("reruns", run.reruns());
        fields.put("isDebugging", run.isDebugging());
        fields.put("markerPackage", run.markerPackage());
        fields.put("anchors", String.join(",", run.anchors()));
        fields.putEach(
                "query",
                selection.query().lists(),
                (list, terms) -> list.putEach("terms", terms, (entry, term) -> {
                    entry.put("text", term.text());
                    entry.put("excludes", term.excludes());
                    entry.put("kind", term.kind());
                }));
        for (Plan plan : selection.plans()) {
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
                    Boolean.parseBoolean(fields.text("isDebugging")),
                    fields.text("markerPackage"),
                    List.of(fields.text("anchors").split(",", -1)));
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
            Inventory inventory = inventory(silent);
            // The plugin has divided the cases, unless only the launcher knows of a shard.
            Selection selection = unset.containsKey(Setting.SHARD.key())
                    ? silent.select(inventory, query)
                    : silent.selectUndivided(inventory, query);
            selection.narrow(plan -> plan.tryingFirst(unitsOf(
                            plan.module(),
                            fields.optional("first." + plan.module().id())))
                    .only(Set.copyOf(unitsOf(
                            plan.module(),
                            fields.optional("due." + plan.module().id())))::contains));
            if (unset.containsKey(Setting.ONLY.key())) {
                ProjectSelection.of(silent, selection);
            }
            if (project.isSkipped()) {
                selection.narrow(plan -> plan.only(unit -> false));
            }
            if (!unset.isEmpty()) {
                decline(selection, fields);
            }
            return new Content(
                    run,
                    new ProjectSelection(
                            new Workspace(project, noticesByDebugging.apply(run.isDebugging())), selection));
        });
    }

    /** Tells the plugin which of its cases a parameter of the launcher has left out, such as a filter or a skip. */
    private void decline(Selection left, PropertiesFile given) {
        Map<String, Set<Unit>> kept = new HashMap<>();
        left.plans().forEach(plan -> kept.put(plan.module().id(), Set.copyOf(plan.cases())));
        PropertiesFile fields = new PropertiesFile();
        fields.putEach("binaries", left.inventory().modules(), (binary, module) -> {
            binary.put("id", module.id());
            List<Unit> declined = new ArrayList<>(unitsOf(module, given.optional("due." + module.id())));
            declined.removeAll(kept.getOrDefault(module.id(), Set.of()));
            binary.putEach("cases", declined, (entry, unit) -> entry.put("path", unit.path()));
        });
        fields.write(folder.resolve(DECLINED));
    }

    /** The paths of those cases, by their binaries. */
    Map<String, List<String>> declined() {
        Map<String, List<String>> paths = new HashMap<>();
        if (Files.exists(folder.resolve(DECLINED))) {
            PropertiesFile.read(
                            folder.resolve(DECLINED),
                            fields -> fields.each(
                                    "binaries",
                                    binary -> Map.entry(
                                            binary.text("id"), binary.each("cases", entry -> entry.text("path")))))
                    .orElse(List.of())
                    .forEach(binary -> paths.put(binary.getKey(), binary.getValue()));
        }
        return paths;
    }

    private static String indicesOf(List<Unit> units) {
        return units.stream().map(unit -> Integer.toString(unit.index())).collect(joining(","));
    }

    private static List<Unit> unitsOf(TestModule module, Optional<String> indices) {
        return indices.filter(text -> !text.isEmpty()).stream()
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .map(index -> module.tree().units().get(Integer.parseInt(index)))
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
