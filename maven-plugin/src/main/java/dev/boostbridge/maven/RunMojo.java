package dev.boostbridge.maven;

import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.console.Totals;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Cancellation;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.workflow.Workflow;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/** Builds what the selection needs and runs it without Surefire. Failures read path:line: error: for editors. */
@Mojo(name = "run", requiresProject = false, threadSafe = true)
public final class RunMojo extends SelectingMojo {
    /** Whoever calls the goal by name means it, whatever the pom says of {@code mvn test}. */
    @Override
    boolean skips(Workspace workspace) {
        return workspace.settings().get(Setting.SKIP)
                && (!isCalledByName() || session.getUserProperties().containsKey(Setting.SKIP.key()));
    }

    @Override
    void perform(Workflow workflow) {
        Console console = MavenConsole.create();
        Totals totals = workflow.run(List.of(workflow.summary(console)), console, new Cancellation());
        if (totals.failed()) {
            throw new BridgeException(totals.toString());
        }
    }
}
