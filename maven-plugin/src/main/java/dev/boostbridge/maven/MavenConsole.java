package dev.boostbridge.maven;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.os.Command;
import org.apache.maven.execution.MavenSession;

/** The standard output, coloured where Maven colours its own. */
final class MavenConsole {
    private MavenConsole() {}

    /** The commands that it suggests keep the properties that choose the binaries. */
    static Console create(MavenSession session) {
        String kept = Setting.with(Setting.Trait.CHOOSES_BINARIES).stream()
                .filter(setting -> session.getUserProperties().containsKey(setting.key()))
                .map(setting -> " "
                        + Command.quoted(Wording.MAVEN.set(
                                setting, session.getUserProperties().getProperty(setting.key()))))
                .collect(joining());
        return new Console(
                MavenConsole::print,
                mavenUsesColour(),
                (verb, pattern, seed) -> "mvn boost-test:" + verb + " " + Command.quoted("-Dtest=" + pattern) + kept
                        + (seed.isEmpty() ? "" : " " + Wording.MAVEN.set(Setting.SHUFFLE, seed)));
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
