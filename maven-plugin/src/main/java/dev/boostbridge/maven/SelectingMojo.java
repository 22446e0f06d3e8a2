package dev.boostbridge.maven;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.workspace.ProjectFile;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that a user calls by name. In a build of several modules, its selection has to match in only one. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class SelectingMojo extends BridgeMojo {
    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    MojoExecution execution;

    @Inject
    LifecycleExecutor lifecycle;

    @Inject
    MavenPluginManager plugins;

    /** What the selection takes from one module. */
    record Share(String module, Workspace workspace, Selection selection, List<Plan> plans) {}

    abstract void perform(List<Share> shares);

    @Override
    final void perform() {
        List<Term> terms = Term.parse(selection());
        List<Share> shares = forEachModule().stream()
                .flatMap(mojo -> mojo.select(terms).stream())
                .toList();
        if (shares.isEmpty()) {
            if (isCalledByName()) {
                throw new BridgeException(
                        "No module of this build has Boost.Test binaries. Add <binaries> to the plugin's configuration.");
            }
            return;
        }
        List<Share> matching = shares.stream()
                .filter(share -> !share.plans().isEmpty()
                        || share.selection().emptiness().isEmpty())
                .toList();
        if (matching.isEmpty()) {
            throw new BridgeException(shares.stream()
                    .flatMap(share -> share.selection().emptiness().stream())
                    .distinct()
                    .collect(joining("\n")));
        }
        if (broken(matching).isEmpty()) {
            terms.stream()
                    .filter(term ->
                            shares.stream().noneMatch(share -> share.selection().hasMatched(term)))
                    .forEach(term -> getLog().warn(matching.get(0).selection().explain(term)));
        }
        perform(matching);
    }

    private boolean isCalledByName() {
        return execution.getSource() == MojoExecution.Source.CLI;
    }

    private List<SelectingMojo> forEachModule() {
        boolean coversTheBuild = isCalledByName()
                && session.getProjects().size() > 1
                && !session.getUserProperties().containsKey(Setting.BINARIES.key());
        List<SelectingMojo> mojos =
                coversTheBuild ? new Reactor(session, lifecycle, plugins).configure(execution) : List.of();
        return mojos.isEmpty() ? List.of(this) : mojos;
    }

    private Optional<Share> select(List<Term> terms) {
        Workspace workspace = workspace();
        if (session.getProjects().size() > 1 && Modules.isBystander(module, workspace)) {
            return Optional.empty();
        }
        if (module.getBasedir() != null && workspace.isConfigured()) {
            ProjectFile.save(configuredProject());
        }
        Selection selection = workspace.select(workspace.inventory(terms), terms);
        return Optional.of(new Share(module.getArtifactId(), workspace, selection, selection.plans()));
    }

    final void announce(Share share) {
        if (session.getProjects().size() > 1) {
            getLog().info("In module " + share.module());
        }
    }

    static List<BrokenBinary> broken(List<Share> shares) {
        return shares.stream()
                .flatMap(share -> share.selection().broken().stream())
                .toList();
    }

    static void requireNoneBroken(List<Share> shares) {
        List<BrokenBinary> broken = broken(shares);
        if (!broken.isEmpty()) {
            throw new BridgeException(broken.stream().map(BrokenBinary::message).collect(joining("\n")));
        }
    }
}
