package dev.boostbridge.maven;

import dev.boostbridge.engine.boost.BoostXml;
import dev.boostbridge.engine.console.Progress;
import dev.boostbridge.engine.console.Summary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Fault;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;

/** Builds what the selection needs and runs it without Surefire. Failures read path:line: error: for editors. */
@Mojo(name = "run", requiresProject = false, threadSafe = true)
public final class RunMojo extends SelectingMojo {
    public RunMojo() {
        BoostXml.warmUp();
    }

    @Override
    void perform(List<Share> shares) {
        // Not through Maven's log: editors look for the path at the start of a line, and -q must not hide it.
        Summary summary = new Summary(System.out::println, Colour::failure);
        for (Share share : shares) {
            announce(share);
            try (Progress progress = new Progress(share.plans(), false, new MavenNotices(getLog()), summary)) {
                share.workspace().run(share.plans(), progress);
            }
        }
        broken(shares).forEach(entry -> summary.problem(entry.binary(), Fault.error(entry.message())));
        summary.printFailures();
        if (summary.failed()) {
            throw new BridgeException("Boost.Test: " + summary.totals());
        }
        System.out.println(Colour.success("Boost.Test: " + summary.totals()));
    }
}
