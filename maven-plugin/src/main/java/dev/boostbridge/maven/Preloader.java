package dev.boostbridge.maven;

import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.session.Goals;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Loads the engine's classes on another core. Maven has no class archive, so loading them takes longer than a short case does. */
final class Preloader {
    // In the order in which a run needs them.
    private static final List<String> PACKAGES = List.of(
            "config",
            "model",
            "os",
            "session",
            "event",
            "journal",
            "workspace",
            "listing",
            "boost",
            "select",
            "impact",
            "run",
            "schedule",
            "verdict");
    private static final Set<String> TESTING_PHASES = Set.of("test", "package", "verify", "install", "deploy");

    private Preloader() {}

    static void startFor(List<String> goals) {
        if (goals.stream().noneMatch(goal -> goal.startsWith("boost-test:") || TESTING_PHASES.contains(goal))) {
            return;
        }
        Thread thread = new Thread(Preloader::load, "boost-test-classes");
        thread.setDaemon(true);
        thread.start();
    }

    private static void load() {
        // The first hashCode of any record sets up machinery that all of them share.
        int unusedHash = new Term("", false).hashCode();
        try (ZipFile jar = new ZipFile(new File(
                Goals.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
            List<String> files = jar.stream().map(ZipEntry::getName).toList();
            for (String name : PACKAGES) {
                String folder = "dev/boostbridge/engine/" + name + "/";
                for (String file : files) {
                    if (file.startsWith(folder) && file.endsWith(".class")) {
                        // This verifies the class, but runs none of its code, so the two threads cannot block each
                        // other.
                        Object unused = Class.forName(
                                        file.substring(0, file.lastIndexOf('.')).replace('/', '.'),
                                        false,
                                        Goals.class.getClassLoader())
                                .getDeclaredConstructors();
                    }
                }
            }
        } catch (IOException | URISyntaxException | ClassNotFoundException | LinkageError | IllegalStateException e) {
            // Maven has ended and closed the jar; or else the first real use says what is wrong.
        }
    }
}
