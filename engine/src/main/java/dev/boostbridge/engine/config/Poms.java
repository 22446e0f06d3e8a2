package dev.boostbridge.engine.config;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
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

    /** Where a parent cannot be read, the settings that the plugin has saved show that it is there. */
    public static boolean hasOwnBlock(Path folder) {
        PomChain chain = PomChain.of(folder);
        return chain.texts().stream().anyMatch(text -> text.contains(PLUGIN))
                || (chain.missing().isPresent() && ProjectFile.isSavedIn(folder));
    }

    /** A parent that may have the plugin's block, but is not on this machine. */
    public static Optional<String> unreadParent(Path folder) {
        return PomChain.of(folder).missing();
    }

    /** False only if the pom is sure to leave every setting at its default. */
    public static boolean maySetAnything(Path folder) {
        PomChain chain = PomChain.of(folder);
        String text = String.join("", chain.texts());
        return chain.missing().isPresent()
                || (text.replaceAll("(?s)<pluginManagement>.*?</pluginManagement>", "")
                                .contains(PLUGIN)
                        && Stream.of("<configuration", "<" + Setting.PREFIX, "<directory>", "<parent")
                                .anyMatch(text::contains));
    }

    /** This folder and those of all modules below it, whichever profile names them. */
    public static Set<Path> moduleFolders(Path folder) {
        Set<Path> folders = new HashSet<>();
        addModules(folder, folders);
        return folders;
    }

    private static void addModules(Path folder, Set<Path> folders) {
        if (folders.add(folder)) {
            modulesIn(PomChain.textOf(folder.resolve("pom.xml")), folder)
                    .forEach(module -> addModules(module, folders));
        }
    }

    private static Stream<Path> modulesIn(String text, Path folder) {
        return MODULE.matcher(text)
                .results()
                .map(module -> folder.resolve(module.group(1).strip().replaceFirst("pom\\.xml$", ""))
                        .normalize());
    }

    private static boolean isInModulesOf(Path folder, Set<Path> seen) {
        String text = seen.add(folder) ? PomChain.textOf(folder.resolve("pom.xml")) : "";
        return text.contains(PLUGIN)
                || (text.contains("<module>")
                        && modulesIn(text, folder).anyMatch(module -> isInModulesOf(module, seen)));
    }
}
