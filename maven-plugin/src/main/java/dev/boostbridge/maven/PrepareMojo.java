package dev.boostbridge.maven;

import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.junit.surefire.SurefireRun;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.report.JavaNames;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.List;
import java.util.Properties;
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
        SurefireSwitches switches = new SurefireSwitches(
                surefire.config(), module, session, surefire.isFailsafe(), getLog().isDebugEnabled());
        if (workspace.project().isSkipped() || switches.skipsTests()) {
            SurefireRun.skip(workspace.project(), switches);
            leaveToSurefire();
            return;
        }
        List<Term> terms = Term.parse(selection());
        SurefireRun run = new SurefireRun(
                workspace.project(), terms, session.getStartTime().toInstant().toEpochMilli(), switches, display());
        try {
            prepare(run, terms, surefire, switches);
        } catch (BridgeException e) {
            run.abort(e);
            throw e;
        }
    }

    private void prepare(SurefireRun run, List<Term> terms, SurefireSetup surefire, SurefireSwitches switches) {
        JavaTests java = new JavaTests(switches.testClasses());
        List<String> classNames = run.prepare(java);
        if (classNames.isEmpty()) {
            run.end(false);
        } else {
            surefire.requireJUnitPlatform();
            TestClasspath.of(module).addEngine(version, surefire);
            if (java.isEmpty()) {
                switches.lightenFork();
            }
            AfterSurefire.run(session, module, surefire, run::end);
        }
        tellSurefire(terms, java.patterns(terms, classNames));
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
