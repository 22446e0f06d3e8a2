package dev.boostbridge.maven;

import dev.boostbridge.engine.console.TreeView;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.List;
import java.util.StringJoiner;
import org.apache.maven.plugins.annotations.Mojo;

/** Prints the selected tree with each unit's file, line, labels and description. Runs no case. */
@Mojo(name = "list", requiresProject = false, threadSafe = true)
public final class ListMojo extends SelectingMojo {
    @Override
    void perform(List<Share> shares) {
        shares.forEach(this::print);
        requireNoneBroken(shares);
    }

    private void print(Share share) {
        announce(share);
        Workspace workspace = share.workspace();
        List<Plan> plans = share.plans();
        StringJoiner lines = new StringJoiner("\n");
        for (Plan plan : plans) {
            TreeView.print(
                    plan,
                    workspace.descriptions(plan.module()),
                    workspace.project().baseDirectory(),
                    lines::add);
        }
        System.out.println(lines);
        int cases = plans.stream().mapToInt(plan -> plan.cases().size()).sum();
        getLog().info(cases + (cases == 1 ? " case" : " cases") + " in " + plans.size()
                + (plans.size() == 1 ? " binary" : " binaries"));
    }
}
