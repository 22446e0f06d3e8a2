package dev.boostbridge.maven;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.session.Goals;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** For a case that passes alone and fails after others, finds a smallest set of earlier cases that breaks it. */
@Mojo(name = "bisect", requiresProject = false, threadSafe = true)
public final class BisectMojo extends SelectingMojo {
    /** true for a random order, or the seed of one. */
    @Parameter(property = "boost.test.shuffle", defaultValue = "false")
    @Nullable
    String shuffle;

    @Override
    void perform() {
        if (!goals().map(Goals::bisect).orElse(true)) {
            throw new BridgeException("No earlier case was found to blame.");
        }
    }
}
