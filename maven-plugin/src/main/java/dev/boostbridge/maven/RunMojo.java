package dev.boostbridge.maven;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.session.Goals;
import org.apache.maven.plugins.annotations.Mojo;

/** Builds what the selection needs and runs it without Surefire. Failures read path:line: error: for editors. */
@Mojo(name = "run", requiresProject = false, threadSafe = true)
public final class RunMojo extends SelectingMojo {
    /** Whoever calls the goal by name means it, whatever the pom says of {@code mvn test}. */
    @Override
    boolean skips(Project project) {
        return project.isSkipped()
                && (!isCalledByName() || session.getUserProperties().containsKey(Setting.SKIP.key()));
    }

    @Override
    void perform(Goals goals) {
        Totals totals = goals.run();
        if (totals.failed()) {
            throw new BridgeException(totals.whyItFailed());
        }
    }
}
