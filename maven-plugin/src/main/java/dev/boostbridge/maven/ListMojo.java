package dev.boostbridge.maven;

import dev.boostbridge.engine.session.Goals;
import org.apache.maven.plugins.annotations.Mojo;

/** Prints the selected tree with each unit's file, line, labels and description. Runs no case. */
@Mojo(name = "list", requiresProject = false, threadSafe = true)
public final class ListMojo extends SelectingMojo {
    @Override
    void perform() {
        goals().ifPresent(Goals::list);
    }
}
