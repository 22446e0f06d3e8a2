package dev.boostbridge.maven;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.workspace.ProjectFile;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that a user calls by name. In a build of several modules, its selection has to match in only one. */
@SuppressWarnings("NullAway.Init") // Maven sets the field.
abstract class SelectingMojo extends BridgeMojo {
    private static final String MISSES = "misses";

    @Parameter(defaultValue = "${plugin}", readonly = true)
    PluginDescriptor plugin;

    abstract void execute(Workspace workspace, List<Plan> plans, List<BrokenBinary> broken);

    @Override
    final void execute(Workspace workspace) {
        if (session.getProjects().size() > 1 && Modules.isBystander(module, workspace)) {
            miss("");
            return;
        }
        if (module.getBasedir() != null && workspace.isConfigured()) {
            ProjectFile.save(configuredProject());
        }
        List<Term> terms = Term.parse(selection());
        Selection selection = workspace.select(workspace.inventory(terms), terms);
        List<Plan> plans = selection.plans();
        Optional<String> emptiness = plans.isEmpty() ? selection.emptiness() : Optional.empty();
        if (emptiness.isPresent()) {
            miss(emptiness.get());
            return;
        }
        if (selection.broken().isEmpty() && session.getProjects().size() == 1) {
            terms.stream()
                    .filter(term -> !selection.hasMatched(term))
                    .forEach(term -> getLog().warn(selection.explain(term)));
        }
        execute(workspace, plans, selection.broken());
    }

    private void miss(String reason) {
        synchronized (SelectingMojo.class) {
            Map<String, Object> shared = session.getPluginContext(plugin, session.getTopLevelProject());
            String key = getClass().getName() + "." + MISSES + ".";
            shared.put(key + module.getId(), reason);
            List<String> reasons = shared.entrySet().stream()
                    .filter(entry -> entry.getKey().startsWith(key))
                    .map(entry -> entry.getValue().toString())
                    .toList();
            if (reasons.size() == session.getProjects().size()) {
                String all = reasons.stream()
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .collect(joining("\n"));
                throw new BridgeException(
                        all.isEmpty()
                                ? "No module of this build has Boost.Test binaries. Add <binaries> to the plugin's configuration."
                                : all);
            }
        }
    }

    static void requireNone(List<BrokenBinary> broken) {
        if (!broken.isEmpty()) {
            throw new BridgeException(broken.stream().map(BrokenBinary::message).collect(joining("\n")));
        }
    }
}
