package dev.boostbridge.maven;

import org.apache.maven.execution.MavenSession;

/** Colours text where Maven colours its own. */
final class Colour {
    private static final boolean ENABLED = mavenUsesColour();

    private Colour() {}

    static String failure(String text) {
        return painted("1;31", text);
    }

    static String success(String text) {
        return painted("1;32", text);
    }

    private static String painted(String style, String text) {
        return ENABLED ? "\u001B[" + style + "m" + text + "\u001B[m" : text;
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
