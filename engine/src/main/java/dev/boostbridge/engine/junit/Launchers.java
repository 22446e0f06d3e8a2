package dev.boostbridge.engine.junit;

import java.util.List;

/** Finds out which launcher has called the engine. */
final class Launchers {
    private static final List<String> PLUMBING = List.of(
            "org.junit.platform.",
            "java.",
            "jdk.",
            "sun.",
            "com.sun.",
            Launchers.class.getName(),
            BoostTestEngine.class.getName());

    private Launchers() {}

    /** System properties would not do: Surefire's are unset while it scans, and still set for a launcher that a test starts. */
    static Habits habitsOfCaller() {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (!isPlumbing(frame.getClassName())) {
                return habitsOf(frame.getClassName());
            }
        }
        return new Habits();
    }

    static Habits habitsOf(String caller) {
        if (caller.startsWith("org.apache.maven.surefire.")) {
            return new SurefireHabits();
        }
        if (caller.startsWith("org.eclipse.jdt.")) {
            return new EclipseHabits();
        }
        if (caller.startsWith("org.gradle.")) {
            return new GradleHabits();
        }
        return caller.startsWith("com.intellij.") ? new IntelliJHabits() : new Habits();
    }

    private static boolean isPlumbing(String className) {
        for (String prefix : PLUMBING) {
            if (className.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }
}
