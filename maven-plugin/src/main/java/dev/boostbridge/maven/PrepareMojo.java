package dev.boostbridge.maven;

import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** Builds and lists the binaries, and has Surefire and Failsafe run their cases. The extension binds it by itself. */
@Mojo(
        name = "prepare",
        defaultPhase = LifecyclePhase.PROCESS_TEST_CLASSES,
        requiresDependencyCollection = ResolutionScope.TEST,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class PrepareMojo extends RunningMojo {
    @Inject
    RepositorySystem repositories;

    @Inject
    ToolchainManager toolchains;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    String version = "";

    /** Whether a Java method is generated for each case, for tools that need real methods. */
    @Parameter(property = "boost.test.stubs", defaultValue = "false")
    @Nullable
    String stubs;

    private Optional<Toolchain> jdk = Optional.empty();

    @Override
    void perform() {
        // Maven 4 answers this only while a goal runs.
        jdk = Optional.ofNullable(toolchains.getToolchainFromBuildContext("jdk", session));
        BuildListener.of(session).register(this).ifPresentOrElse(TestedModule::prepare, this::sayThereAreNoCases);
    }

    private void sayThereAreNoCases() {
        getLog().info("This module has no Boost.Test binaries.");
        if (!project().isSkipped()) {
            Modules.warnOfUntested(module, display());
        }
    }

    TestJvm testJvm() {
        return new TestJvm(session, toolchains, jdk);
    }

    /** Does what needs no build, and returns whether the module has cases. */
    boolean setUp() {
        Workspace workspace = workspace();
        boolean isUninvolved = session.getProjects().size() > 1 && !Modules.hasPlugin(module);
        if (isUninvolved || Modules.isBystander(module, workspace, session)) {
            return false;
        }
        if (!workspace.project().isConfigured()
                && !workspace.project().isSkipped()
                && !NativeSources.of(module).cmakeProjects().isEmpty()) {
            throw new BridgeException(
                    "This module does not say which CMake project to build, so " + Modules.adviceOnLeads(module));
        }
        ProjectFile.save(configuredProject());
        BuildDirectories.publish(module, workspace, session);
        if (plannedExecutions().isEmpty() && session.getGoals().stream().noneMatch(goal -> goal.contains("surefire"))) {
            throw new BridgeException(
                    "No Surefire is bound in this module to run the Boost.Test cases. Add <extensions>true</extensions> to this plugin.");
        }
        if (!Modules.isExtended(module) && BuildCache.isActive(session)) {
            BuildCache.warnIfCached(module, display());
        }
        return true;
    }
}
