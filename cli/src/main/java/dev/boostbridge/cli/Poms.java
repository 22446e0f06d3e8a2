package dev.boostbridge.cli;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.workspace.PomSettings;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Reads the plugin's block. Only Maven can, so its answer is kept until a pom changes. */
final class Poms {
    static final String PLUGIN = "boost-test-maven-plugin";

    private Poms() {}

    static Map<String, Project> read(Path directory, Notices notices) {
        Optional<Map<String, Project>> modules = PomSettings.load(directory);
        if (modules.isEmpty()) {
            notices.info("Reading " + directory.resolve("pom.xml") + " with Maven");
            MavenCall.run(directory, "dev.boostbridge:" + PLUGIN + ":settings");
            modules = PomSettings.load(directory);
        }
        return modules.filter(found -> !found.isEmpty())
                .orElseThrow(() -> BridgeException.usage("No module of " + directory.resolve("pom.xml")
                        + " has Boost.Test binaries. Add <binaries> to the plugin's configuration."));
    }
}
