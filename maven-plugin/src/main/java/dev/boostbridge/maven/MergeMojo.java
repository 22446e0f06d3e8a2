package dev.boostbridge.maven;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.session.Goals;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Shows the records of several machines as one run, and writes its reports. It fails unless they make a whole that has passed. */
@Mojo(name = "merge", requiresProject = false, aggregator = true, threadSafe = true)
public final class MergeMojo extends BridgeMojo {
    /** The records of the parts: paths or globs, separated by commas. */
    @Parameter(property = "boost.test.merge")
    @Nullable
    String merge;

    /** A file to write the merged run to, as one record. */
    @Parameter(property = "boost.test.record")
    @Nullable
    String record;

    /** A file to write the merged run to, as one page. */
    @Parameter(property = "boost.test.html")
    @Nullable
    String html;

    /** failures, all or output: what is shown of each case. */
    @Parameter(property = "boost.test.show", defaultValue = "failures")
    @Nullable
    String show;

    static boolean isCalledIn(MavenSession session) {
        return session.getGoals().stream().anyMatch(goal -> goal.matches(".*:merge(@.*)?"));
    }

    @Override
    void perform() {
        Totals totals = beforeRun(() -> {
            Project project = project();
            return Goals.merge(
                    project,
                    List.of(),
                    display().reportingTo(project.buildDirectory().resolve("surefire-reports")));
        });
        if (totals.failed()) {
            throw new BridgeException(totals.whyItFailed());
        }
    }
}
