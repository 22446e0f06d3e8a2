package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.model.Checksum;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.Folders;
import java.util.stream.Stream;

/** How a binary is started, and how CTest would judge it. */
final class LaunchFacts implements FactSource {
    @Override
    public void collect(TestModule module, Facts.Builder facts) {
        Launch launch = module.binary().launch();
        facts.add(
                "command line",
                Checksum.of(Stream.of(launch.wrapper(), launch.options(), launch.args())
                        .map(Checksum::of)
                        .toList()));
        facts.add("working directory", Folders.real(launch.workingDirectory()));
        launch.environment().forEach((name, value) -> facts.add("variable " + name, value));
        module.claims()
                .all()
                .forEach(claim ->
                        facts.add("list of CTest entries", claim.entry().rules()));
        if (module.isCommands()) {
            facts.doubt("nobody can tell what a plain command reads");
        }
    }
}
