package dev.boostbridge.maven;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.workflow.Workflow;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A goal that works on what {@code -Dtest} selects. */
abstract class SelectingMojo extends ModulesMojo {
    /** Gets at least one module. */
    abstract void perform(Map<String, Workspace> modules);

    boolean skips(Workspace workspace) {
        return false;
    }

    final Workflow select(Map<String, Workspace> modules) {
        return Workflow.select(
                modules, Query.parse(selection()), session.getProjects().size() > 1, new Cancellation());
    }

    @Override
    final void perform() {
        List<BridgeMojo> mojos = inEachModule();
        if (mojos.isEmpty() && isCalledByName()) {
            throw new BridgeException(
                    "No module of this build has Boost.Test binaries. Add <binaries> to the plugin's configuration.");
        }
        Map<String, Workspace> modules = new LinkedHashMap<>();
        for (BridgeMojo mojo : mojos) {
            Workspace workspace = mojo.workspace();
            if (mojo.module.getBasedir() != null && workspace.project().isConfigured()) {
                mojo.saveForOtherLaunchers();
            }
            if (skips(workspace)) {
                getLog().info("Boost.Test cases are skipped.");
            } else {
                modules.put(
                        modules.containsKey(mojo.module.getArtifactId())
                                ? mojo.module.getId()
                                : mojo.module.getArtifactId(),
                        workspace);
            }
        }
        if (!modules.isEmpty()) {
            perform(modules);
        }
    }
}
