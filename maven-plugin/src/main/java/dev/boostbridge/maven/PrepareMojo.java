package dev.boostbridge.maven;

import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.junit.eclipse.Mirrors;
import dev.boostbridge.engine.junit.surefire.Handoff;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.report.JavaNames;
import dev.boostbridge.engine.select.Misses;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Builds and lists the binaries, and sets Surefire up to run the selected cases. The extension binds it by itself. */
@Mojo(
        name = "prepare",
        defaultPhase = LifecyclePhase.PROCESS_TEST_CLASSES,
        requiresDependencyCollection = ResolutionScope.TEST,
        threadSafe = true)
public final class PrepareMojo extends BridgeMojo {
    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    String version = "";

    @Override
    void perform() {
        Workspace workspace = workspace();
        boolean isUninvolved = session.getProjects().size() > 1 && !Modules.hasPlugin(module);
        if (isUninvolved || Modules.isBystander(module, workspace)) {
            getLog().info("This module has no Boost.Test binaries.");
            leaveToSurefire();
            return;
        }
        ProjectFile.save(configuredProject());
        publishBuildDirectory(workspace);
        SurefireSetup surefire = SurefireSetup.find(module)
                .orElseThrow(() -> new BridgeException(
                        "Surefire is not set up for Boost.Test cases. Add <extensions>true</extensions> to this plugin, or give Surefire <test>"
                                + SurefireSetup.CLASSES_EXPRESSION + "</test>."));
        Path testClasses = Path.of(surefire.config()
                .text("testClassesDirectory")
                .orElse(module.getBuild().getTestOutputDirectory()));
        SurefireSwitches switches = new SurefireSwitches(surefire.config(), module, session, surefire.isFailsafe());
        Handoff handoff = Handoff.create(workspace.project());
        if (workspace.settings().get(Setting.SKIP) || switches.skipsTests()) {
            new MarkerClasses(testClasses).keepOnly(List.of());
            leaveToSurefire();
            return;
        }
        if (switches.reruns() > workspace.settings().get(Setting.RETRIES)) {
            workspace = new Workspace(
                    workspace
                            .project()
                            .with(workspace
                                    .project()
                                    .configuration()
                                    .withProperty(Setting.RETRIES.key(), Integer.toString(switches.reruns()))),
                    workspace.notices());
        }
        SurefireRun run = new SurefireRun(workspace, session, switches);
        try {
            prepare(workspace, run, surefire, switches, handoff, testClasses);
        } catch (BridgeException e) {
            run.abort(e);
            throw e;
        }
    }

    private void prepare(
            Workspace workspace,
            SurefireRun run,
            SurefireSetup surefire,
            SurefireSwitches switches,
            Handoff handoff,
            Path testClasses) {
        List<Term> terms = Term.parse(selection());
        JavaTests java = new JavaTests(testClasses);
        Selection selection = select(workspace, java.query(terms), java, switches);
        handoff.save(
                new Handoff.Run(module.getArtifactId(), run.journal(), switches.reruns(), getLog().isDebugEnabled()),
                workspace,
                currentDirectory(),
                selection);
        run.prepare(module.getArtifactId(), workspace, selection);
        Map<String, String> markers = new LinkedHashMap<>();
        Stream.concat(
                        selection.plans().stream().map(Plan::binary),
                        selection.broken().stream().map(BrokenBinary::binary))
                .forEach(binary -> markers.put(binary.id(), JavaNames.marker(binary, workspace.settings())));
        List<String> classNames = List.copyOf(markers.values());
        new MarkerClasses(testClasses).keepOnly(classNames);
        if (!markers.isEmpty()) {
            surefire.requireJUnitPlatform();
            TestClasspath.of(module).addEngine(version, surefire);
            if (java.isEmpty()) {
                switches.lightenFork();
            }
            AfterSurefire.run(session, module, surefire, () -> run.end(markers));
        } else {
            run.end(markers);
        }
        tellSurefire(terms, java.patterns(terms, classNames));
    }

    private Selection select(Workspace workspace, Query query, JavaTests java, SurefireSwitches switches) {
        boolean mayBeJavaOnly = !query.startsFromEverything()
                && query.inclusions().stream()
                        .allMatch(term -> java.matches(term) && !term.text().equals("*"));
        Inventory inventory = mayBeJavaOnly ? listLeniently(workspace, query) : workspace.inventory(query);
        if (Mirrors.isEclipseProject(workspace.project())) {
            Mirrors.write(workspace, inventory);
        }
        Selection selection = workspace.select(inventory, query);
        if (switches.mustMatch()) {
            Misses.of(List.of(selection), java::matches).report(workspace.notices());
        }
        if (selection.plans().isEmpty()) {
            workspace.settings().given(Setting.ONLY).ifPresent(only -> getLog().info(Misses.nothingDue(only)));
        } else if (java.isEmpty()) {
            switches.groups()
                    .forEach(
                            tag -> Misses.ofTag(tag, selection).ifPresent(miss -> getLog().warn("In groups: " + miss)));
        }

        return selection;
    }

    /** A C++ suite may have the name of a Java test, so the binaries are asked. But they need not work for a Java test to run. */
    private Inventory listLeniently(Workspace workspace, Query query) {
        String consequence = "\n-Dtest matches Java tests, so these run without it.";
        try {
            Inventory inventory = workspace.inventory(query);
            inventory.broken().forEach(broken -> getLog().warn(broken.message() + consequence));
            return new Inventory(inventory.modules(), List.of(), inventory.cmakeDirectory());
        } catch (BridgeException e) {
            if (workspace.project().builds()) {
                throw e; // The Java tests may load what failed to build.
            }
            getLog().warn(e.getMessage() + consequence);
            return Inventory.EMPTY;
        }
    }

    private void tellSurefire(List<Term> terms, List<String> patterns) {
        Properties properties = module.getProperties();
        properties.remove(SurefireSetup.CLASSES_PROPERTY);
        if (!patterns.isEmpty()) {
            properties.setProperty(SurefireSetup.CLASSES_PROPERTY, String.join(",", patterns));
        }
        if (!terms.stream().allMatch(Term::excludes)
                && patterns.stream().allMatch(pattern -> pattern.startsWith("!"))) {
            // An empty shard, or a miss that the user has allowed.
            properties.setProperty(SurefireSetup.CLASSES_PROPERTY, JavaNames.MARKER_PACKAGE + "/none.class");
            properties.setProperty(SurefireSwitches.MUST_MATCH, "false");
            properties.setProperty("failsafe.failIfNoSpecifiedTests", "false");
        }
    }

    private void leaveToSurefire() {
        if (!selection().isEmpty()) {
            module.getProperties().setProperty(SurefireSetup.CLASSES_PROPERTY, selection());
        }
    }
}
