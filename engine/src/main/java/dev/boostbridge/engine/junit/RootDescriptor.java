package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.workspace.Mirrors;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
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
     * @param results where the plugin looks for what finishes Surefire's reports
     * @param mirrors what failures' frames point to, in Eclipse
     */
    record Discovered(Workspace workspace, Inventory inventory, Optional<Path> results, Optional<Mirrors> mirrors) {}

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
