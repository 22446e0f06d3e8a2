package dev.boostbridge.maven;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.workspace.Handoff;
import dev.boostbridge.engine.workspace.JavaNames;
import dev.boostbridge.engine.workspace.ProjectFile;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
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
        SurefireSetup surefire = SurefireSetup.find(module)
                .orElseThrow(() -> new BridgeException(
                        "Surefire is not set up for Boost.Test cases. Add <extensions>true</extensions> to this plugin, or give Surefire <test>"
                                + SurefireSetup.CLASSES_EXPRESSION + "</test>."));
        Path testClasses = Path.of(surefire.config()
                .text("testClassesDirectory")
                .orElse(module.getBuild().getTestOutputDirectory()));
        SurefireSwitches switches = new SurefireSwitches(surefire.config(), module, session);
        Handoff handoff = Handoff.create(workspace.project());
        if (workspace.settings().skip() || switches.skipsTests()) {
            new MarkerClasses(testClasses).keepOnly(List.of());
            leaveToSurefire();
            return;
        }
        List<Term> terms = Term.parse(selection());
        JavaTests java = new JavaTests(testClasses);
        List<String> markers = prepare(workspace, handoff, terms, java, switches);
        new MarkerClasses(testClasses).keepOnly(markers);
        if (!markers.isEmpty()) {
            surefire.requireJUnitPlatform();
            new TestClasspath(module).addEngine(version, surefire);
            if (java.isEmpty()) {
                switches.lightenFork();
            }
        }
        tellSurefire(terms, java.patterns(terms, markers));
    }

    /** Returns the classes that stand for the binaries with something to report. */
    private List<String> prepare(
            Workspace workspace, Handoff handoff, List<Term> given, JavaTests java, SurefireSwitches switches) {
        List<Term> terms = given.stream()
                .map(term -> java.namesAnchor(term) ? new Term("*", false) : term)
                .toList();
        List<Term> including = terms.stream().filter(term -> !term.excludes()).toList();
        boolean mayBeJavaOnly = !including.isEmpty()
                && including.stream()
                        .allMatch(term -> java.matches(term) && !term.text().equals("*"));
        Inventory inventory = mayBeJavaOnly ? listLeniently(workspace, handoff, terms) : handoff.list(workspace, terms);
        Selection selection = workspace.select(inventory, terms);
        boolean runsJava = including.stream().anyMatch(java::matches)
                || (including.isEmpty() && terms.stream().anyMatch(java::matches));
        List<Plan> plans = selection.plans();
        if (plans.isEmpty() && !runsJava && switches.mustMatch()) {
            selection.emptiness().ifPresent(reason -> {
                throw new BridgeException(reason);
            });
        }
        if (selection.broken().isEmpty() && switches.mustMatch()) {
            terms.stream()
                    .filter(term -> !selection.hasMatched(term) && !java.matches(term))
                    .forEach(term -> getLog().warn(selection.explain(term)));
        }
        if (java.isEmpty() && !plans.isEmpty()) {
            switches.groups()
                    .forEach(tag -> selection.missOfTag(tag).ifPresent(miss -> getLog().warn("In groups: " + miss)));
        }
        handoff.save(workspace.project(), currentDirectory(), inventory, terms);
        return Stream.concat(
                        plans.stream().map(Plan::binary),
                        selection.broken().stream().map(BrokenBinary::binary))
                .map(binary -> JavaNames.marker(binary, workspace.settings()))
                .toList();
    }

    /** A C++ suite may have the name of a Java test, so the binaries are asked. But they need not work for a Java test to run. */
    private Inventory listLeniently(Workspace workspace, Handoff handoff, List<Term> terms) {
        String consequence = "\n-Dtest matches Java tests, so these run without it.";
        try {
            Inventory inventory = handoff.list(workspace, terms);
            inventory.broken().forEach(broken -> getLog().warn(broken.message() + consequence));
            return new Inventory(inventory.modules(), List.of());
        } catch (BridgeException e) {
            if (workspace.usesCMake()) {
                throw e; // The Java tests may load what failed to build.
            }
            getLog().warn(e.getMessage() + consequence);
            return new Inventory(List.of(), List.of());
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
        }
    }

    private void leaveToSurefire() {
        if (!selection().isEmpty()) {
            module.getProperties().setProperty(SurefireSetup.CLASSES_PROPERTY, selection());
        }
    }
}
