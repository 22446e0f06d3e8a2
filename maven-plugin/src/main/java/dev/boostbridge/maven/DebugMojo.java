package dev.boostbridge.maven;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.workspace.Workspace;
import java.util.Map;
import org.apache.maven.plugins.annotations.Mojo;

/** Runs the selection under gdb or lldb, stopped at the start of each selected case, or waits under gdbserver. */
@Mojo(name = "debug", requiresProject = false, threadSafe = true)
public final class DebugMojo extends SelectingMojo {
    @Override
    void perform(Map<String, Workspace> modules) {
        int code = select(modules).debug();
        if (code != 0) {
            throw new BridgeException("The debugger ended with exit code " + code + ".");
        }
    }
}
