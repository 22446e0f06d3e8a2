package dev.boostbridge.engine.config;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the text of a pom shows. Only Maven can tell what the plugin's block amounts to. */
public final class Poms {
    public static final String PLUGIN = "boost-test-maven-plugin";
    private static final Pattern MODULE = Pattern.compile("<module>([^<]+)</module>");

    private Poms() {}

    /** The block may stand in a parent's pom, or only in those of the modules. */
    public static boolean hasThePlugin(Path folder) {
        return hasOwnBlock(folder) || isInModulesOf(folder, new HashSet<>());
    }

    public static boolean hasOwnBlock(Path folder) {
        return textWithParents(folder).contains(PLUGIN);
    }

    /** False only if the pom is sure to leave every setting at its default. */
    public static boolean maySetAnything(Path folder) {
        String text = textWithParents(folder);
        return text.replaceAll("(?s)<pluginManagement>.*?</pluginManagement>|<!--.*?-->", "")
                        .contains(PLUGIN)
                && Stream.of("<configuration", "<" + Setting.PREFIX, "<directory>", "<parent>")
                        .anyMatch(text::contains);
    }

    private static String textWithParents(Path folder) {
        String text = textIn(folder);
        for (Path above = folder.getParent(); text.contains("<parent>") && above != null; above = above.getParent()) {
            text += textIn(above);
        }
        return text;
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
}
