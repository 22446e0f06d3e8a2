package dev.boostbridge.maven;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.session.Goals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A goal that works on what {@code -Dtest} selects. */
abstract class SelectingMojo extends ModulesMojo {
    abstract void perform(Goals goals);

    boolean skips(Project project) {
        return false;
    }

    @Override
    final void perform() {
        List<BridgeMojo> mojos = inEachModule();
        if (mojos.isEmpty() && isCalledByName()) {
            throw new BridgeException(
                    "No module of this build has Boost.Test binaries. Add <binaries> to the plugin's configuration.");
        }
        Map<String, Project> projects = new LinkedHashMap<>();
        for (BridgeMojo mojo : mojos) {
            Project project = mojo.project();
            if (mojo.module.getBasedir() != null && project.isConfigured()) {
                mojo.saveForOtherLaunchers();
            }
            if (skips(project)) {
                getLog().info("Boost.Test cases are skipped.");
            } else {
                // Two groups may have the same artifact id.
                String name = projects.containsKey(project.name()) ? mojo.module.getId() : project.name();
                projects.put(name, project.named(name));
            }
        }
        if (!projects.isEmpty()) {
            perform(new Goals(List.copyOf(projects.values()), List.of(selection()), display()));
        }
    }
}
