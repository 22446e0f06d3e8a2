package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.workspace.Workspace;
import java.util.Optional;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/** The engine's own node, which carries the workspace from discovery to execution. */
final class RootDescriptor extends EngineDescriptor {
    private Optional<Workspace> workspace = Optional.empty();

    RootDescriptor(UniqueId id) {
        super(id, "Boost.Test");
    }

    void runsIn(Workspace discovered) {
        workspace = Optional.of(discovered);
    }

    Optional<Workspace> workspace() {
        return workspace;
    }
}
