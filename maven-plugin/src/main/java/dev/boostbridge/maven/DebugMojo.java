package dev.boostbridge.maven;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.session.Goals;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Runs the selection under gdb or lldb, stopped at the start of each selected case, or waits under gdbserver. */
@Mojo(name = "debug", requiresProject = false, threadSafe = true)
public final class DebugMojo extends SelectingMojo {
    /** gdb, lldb, gdbserver or gdbserver:PORT. */
    @Parameter(property = "boost.test.debugger")
    @Nullable
    String debugger;

    /** true for a random order, or the seed of one. */
    @Parameter(property = "boost.test.shuffle", defaultValue = "false")
    @Nullable
    String shuffle;

    @Override
    void perform() {
        int code = goals().map(Goals::debug).orElse(0);
        if (code != 0) {
            throw new BridgeException("The debugger ended with exit code " + code + ".");
        }
    }
}
