package dev.boostbridge.maven;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.session.Goals;
import org.apache.maven.plugins.annotations.Mojo;

/** For a case that passes alone and fails after others, finds a smallest set of earlier cases that breaks it. */
@Mojo(name = "bisect", requiresProject = false, threadSafe = true)
public final class BisectMojo extends SelectingMojo {
    @Override
    void perform(Goals goals) {
        if (!goals.bisect()) {
            throw new BridgeException("No earlier case was found to blame.");
        }
    }
}
