package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.junit.eclipse.Mirrors;
import dev.boostbridge.engine.junit.surefire.Handoff;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.Optional;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/** The engine's own node, which carries what discovery has found to the execution. */
final class RootDescriptor extends EngineDescriptor {
    private final CallingTool tool;
    private Optional<Discovered> discovered = Optional.empty();

    /**
     * What the tree runs in.
     *
     * @param run the plugin's, if it has begun one
     * @param mirrors what failures' frames point to, in Eclipse
     */
    record Discovered(Workspace workspace, Selection selection, Optional<Handoff.Run> run, Optional<Mirrors> mirrors) {}

    RootDescriptor(UniqueId id, CallingTool tool) {
        super(id, "Boost.Test");
        this.tool = tool;
    }

    CallingTool tool() {
        return tool;
    }

    void runs(Discovered found) {
        discovered = Optional.of(found);
    }

    Optional<Discovered> discovered() {
        return discovered;
    }
}
