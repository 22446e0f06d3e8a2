package dev.boostbridge.maven;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.workflow.Workflow;
import org.apache.maven.plugins.annotations.Mojo;

/** Runs the selection under gdb or lldb, stopped at the start of each selected case, or waits under gdbserver. */
@Mojo(name = "debug", requiresProject = false, threadSafe = true)
public final class DebugMojo extends SelectingMojo {
    @Override
    void perform(Workflow workflow) {
        int code = workflow.debug();
        if (code != 0) {
            throw new BridgeException("The debugger ended with exit code " + code + ".");
        }
    }
}
