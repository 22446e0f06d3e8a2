package dev.boostbridge.maven;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.session.Goals;
import org.apache.maven.plugins.annotations.Mojo;

/** Runs the selection under gdb or lldb, stopped at the start of each selected case, or waits under gdbserver. */
@Mojo(name = "debug", requiresProject = false, threadSafe = true)
public final class DebugMojo extends SelectingMojo {
    @Override
    void perform(Goals goals) {
        int code = goals.debug();
        if (code != 0) {
            throw new BridgeException("The debugger ended with exit code " + code + ".");
        }
    }
}
