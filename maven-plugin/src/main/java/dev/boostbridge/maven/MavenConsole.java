package dev.boostbridge.maven;

import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.console.Console;
import org.apache.maven.execution.MavenSession;

/** The standard output, coloured where Maven colours its own. */
final class MavenConsole {
    private MavenConsole() {}

    static Console create() {
        return new Console(
                MavenConsole::print,
                mavenUsesColour(),
                name -> "mvn boost-test:bisect " + Command.quoted("-Dtest=" + name));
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
