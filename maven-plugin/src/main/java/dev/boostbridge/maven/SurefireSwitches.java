package dev.boostbridge.maven;

import dev.boostbridge.engine.junit.surefire.SurefireRun;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Surefire's parameters, as it will see them: from its configuration, or else from their properties. */
record SurefireSwitches(
        Config config, MavenProject module, MavenSession session, boolean isFailsafe, boolean isDebugging)
        implements SurefireRun.Switches {
    static final String MUST_MATCH = "surefire.failIfNoSpecifiedTests";

    boolean skipsTests() {
        return Boolean.parseBoolean(value("skipTests"))
                || Boolean.parseBoolean(value("skip", "maven.test.skip"))
                || (isFailsafe && Boolean.parseBoolean(value("skipITs")));
    }

    @Override
    public Path testClasses() {
        return Path.of(
                config.text("testClassesDirectory").orElse(module.getBuild().getTestOutputDirectory()));
    }

    @Override
    public Path reportOf(String className) {
        String folder = config.text("reportsDirectory")
                .orElse(module.getBuild().getDirectory() + (isFailsafe ? "/failsafe-reports" : "/surefire-reports"));
        String suffix = value("reportNameSuffix", "surefire.reportNameSuffix");
        return module.getBasedir()
                .toPath()
                .resolve(folder)
                .resolve("TEST-" + className + (suffix.isEmpty() ? "" : "-" + suffix) + ".xml");
    }

    @Override
    public int reruns() {
        String count = value(
                        "rerunFailingTestsCount", (isFailsafe ? "failsafe" : "surefire") + ".rerunFailingTestsCount")
                .strip();
        return count.matches("\\d{1,9}") ? Integer.parseInt(count) : 0;
    }

    @Override
    public boolean mustMatch() {
        return !value("failIfNoSpecifiedTests", MUST_MATCH).equalsIgnoreCase("false");
    }

    /** Failsafe fails only in a later goal. A value that is not known here may be true. */
    @Override
    public boolean toleratesFailures() {
        String ignores = value("testFailureIgnore", "maven.test.failure.ignore").strip();
        return isFailsafe || !(ignores.isEmpty() || ignores.equalsIgnoreCase("false"));
    }

    /** The tags that the expression in {@code groups} names. */
    @Override
    public List<String> groups() {
        return Stream.of(value("groups").replaceAll("\\b(any|none)\\(\\)", "").split("[\\s,()&|!]+", -1))
                .filter(tag -> !tag.isEmpty())
                .toList();
    }

    /** A JVM that only relays events gains nothing from the optimising compiler, which takes a core from the cases. */
    void lightenFork() {
        boolean hasChosenCollector = Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                .map(System::getenv)
                .anyMatch(options -> options != null && options.contains("GC"));
        if (value("argLine").isEmpty()
                && !hasChosenCollector
                && !config.has("dependenciesToScan")
                && !value("forkCount").equals("0")) {
            module.getProperties().setProperty("argLine", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        }
    }

    private String value(String name) {
        return value(name, name);
    }

    private String value(String parameter, String property) {
        String otherwise = session.getSystemProperties()
                .getProperty(property, module.getProperties().getProperty(property, ""));
        return config.text(parameter).orElse(session.getUserProperties().getProperty(property, otherwise));
    }
}
