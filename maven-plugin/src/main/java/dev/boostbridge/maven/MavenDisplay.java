package dev.boostbridge.maven;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.session.Display;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Supplier;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.logging.Log;

/** Notices go to Maven's log, and results to the standard output, coloured where Maven colours its own. */
record MavenDisplay(MavenSession session, Log log, Path here, Optional<Path> reports) implements Display {
    MavenDisplay reportingTo(Path folder) {
        return new MavenDisplay(session, log, here, Optional.of(folder));
    }

    @Override
    public Console console() {
        return new Console(MavenDisplay::print, mavenUsesColour(), call());
    }

    @Override
    public boolean hasFurtherProjects() {
        return session.getProjects().size() > 1;
    }

    @Override
    public void info(String message) {
        log.info(message);
    }

    @Override
    public void warn(String message) {
        log.warn(message);
    }

    @Override
    public void debug(Supplier<String> message) {
        if (log.isDebugEnabled()) {
            log.debug(message.get());
        }
    }

    private List<String> call() {
        List<String> words = new ArrayList<>(List.of(Console.MAVEN));
        session.getRequest().getActiveProfiles().forEach(profile -> words.add("-P" + profile));
        session.getRequest().getInactiveProfiles().forEach(profile -> words.add("-P!" + profile));
        Properties given = session.getUserProperties();
        for (Setting<?> setting : Setting.with(Setting.Trait.CHOOSES_BINARIES)) {
            if (given.containsKey(setting.key())) {
                words.add("-D" + setting.key() + "=" + given.getProperty(setting.key()));
            }
        }
        return words;
    }

    private static void print(String text) {
        System.out.print(text);
        System.out.flush();
    }

    /** Maven's own copy of the library is asked, since it knows of -B, --color and the terminal. */
    private static boolean mavenUsesColour() {
        try {
            Class<?> messages =
                    MavenSession.class.getClassLoader().loadClass("org.apache.maven.shared.utils.logging.MessageUtils");
            return messages.getMethod("isColorEnabled").invoke(null).equals(true);
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
