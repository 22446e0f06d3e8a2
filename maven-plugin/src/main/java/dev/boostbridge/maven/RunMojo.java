package dev.boostbridge.maven;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.BridgeException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Builds what the selection needs and runs it without Surefire. Failures read path:line: error: for editors. */
@Mojo(name = "run", requiresProject = false, threadSafe = true)
public final class RunMojo extends RunningMojo {
    /** failures, all or output: what is shown of each case. */
    @Parameter(property = "boost.test.show", defaultValue = "failures")
    @Nullable
    String show;

    /** gcc or msvc: whether a failure's place is written as file:line or as file(line). */
    @Parameter(property = "boost.test.errorFormat", defaultValue = "gcc")
    @Nullable
    String errorFormat;

    @Override
    void perform() {
        // Whoever calls the goal by name means it, whatever the pom says of "mvn test".
        boolean heedsSkip = !isCalledByName() || session.getUserProperties().containsKey(Setting.SKIP.key());
        beforeRun(() -> goals(project -> heedsSkip && project.isSkipped()))
                .map(goals -> project().fileOf(Setting.RECORD).isPresent()
                        ? BuildListener.of(session).build().run(goals)
                        : goals.run())
                .filter(Totals::failed)
                .ifPresent(totals -> {
                    throw new BridgeException(totals.whyItFailed());
                });
    }
}
