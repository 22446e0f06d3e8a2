package dev.boostbridge.cli;

import dev.boostbridge.engine.config.PomSettings;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the plugin's block. Only Maven can, so its answer is kept until a pom changes. */
final class Poms {
    private static final String PLUGIN = "boost-test-maven-plugin";
    private static final Pattern MODULE = Pattern.compile("<module>([^<]+)</module>");

    private Poms() {}

    /** The block may stand in a parent's pom, or only in those of the modules. */
    static boolean hasThePlugin(Path folder) {
        return hasOwnBlock(folder) || isInModulesOf(folder, new HashSet<>());
    }

    private static boolean hasOwnBlock(Path folder) {
        String text = textIn(folder);
        for (Path above = folder.getParent(); text.contains("<parent>") && above != null; above = above.getParent()) {
            text += textIn(above);
        }
        return text.contains(PLUGIN);
    }

    private static boolean isInModulesOf(Path folder, Set<Path> seen) {
        String text = seen.add(folder) ? textIn(folder) : "";
        return text.contains(PLUGIN)
                || (text.contains("<module>")
                        && MODULE.matcher(text)
                                .results()
                                .anyMatch(module -> isInModulesOf(
                                        folder.resolve(module.group(1).strip().replaceFirst("pom\\.xml$", ""))
                                                .normalize(),
                                        seen)));
    }

    private static String textIn(Path folder) {
        Path pom = folder.resolve("pom.xml");
        try {
            return Files.isRegularFile(pom) ? SourceText.decode(Files.readAllBytes(pom)) : "";
        } catch (IOException e) {
            throw new BridgeException("Cannot read " + pom, e);
        }
    }

    static Map<String, Project> read(Path directory, Notices notices) {
        Optional<Map<String, Project>> modules = PomSettings.load(directory);
        if (modules.isEmpty()) {
            notices.info("Reading " + directory.resolve("pom.xml") + " with Maven");
            // A pom that has the block says which version. Maven finds none for one whose modules alone have it.
            String version = hasOwnBlock(directory) ? "" : ":" + Main.version();
            MavenCall.run(directory, "dev.boostbridge:" + PLUGIN + version + ":settings");
            modules = PomSettings.load(directory);
        }
        return modules.filter(found -> !found.isEmpty())
                .orElseThrow(() -> BridgeException.usage("No module of " + directory.resolve("pom.xml")
                        + " has Boost.Test binaries. Add <binaries> to the plugin's configuration."));
    }
}
