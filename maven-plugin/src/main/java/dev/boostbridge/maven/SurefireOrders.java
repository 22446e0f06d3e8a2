package dev.boostbridge.maven;

import dev.boostbridge.engine.junit.surefire.MavenBuild;
import dev.boostbridge.engine.report.JavaNames;
import dev.boostbridge.engine.select.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Changes a starting execution's configuration so that it runs the given classes, and the same Java tests as before. */
final class SurefireOrders {
    private static final String NOTHING = JavaNames.MARKER_PACKAGE + "/none.class";

    private SurefireOrders() {}

    /** Such an execution stays as it is, except that {@code -Dtest} may match in another module. */
    static Config withoutCases(TestExecution execution, JavaTests java, MavenBuild build, boolean hasSeveralModules) {
        if (hasSeveralModules && execution.takesCommandLinesTest()) {
            build.search(Placement.patternsOf(execution, Term.parse(execution.patterns()), java, true));
            return of(execution, java, List.of());
        }
        Config config = new Config(execution.parameters().configuration());
        return execution.isMarkedAsHome() && !execution.patterns().isEmpty()
                ? config.set("test", execution.patterns())
                : config;
    }

    /**
     * For an execution whose patterns the plugin has checked already, or will check at the end of the build.
     *
     * @param markers the classes that stand for binaries
     */
    static Config of(TestExecution execution, JavaTests java, List<String> markers) {
        Config config = new Config(execution.parameters().configuration());
        List<Term> terms = Term.parse(execution.patterns());
        boolean runsJava = !execution.id().equals(SurefireWiring.ONLY_CASES);
        if (terms.isEmpty()) {
            config.remove("test");
            if (!markers.isEmpty()) {
                config.set("includes", "include", new ClassChoice(execution).includesWithMarkers());
            }
        } else if (runsJava
                && markers.isEmpty()
                && terms.stream().allMatch(term -> java.matchesJava(term) || java.matchesAnchor(term))) {
            config.set("test", execution.patterns());
        } else {
            List<String> patterns = new ArrayList<>(
                    runsJava
                            ? java.patterns(terms, markers)
                            : markers.stream().map(ClassChoice::fileOf).toList());
            boolean startsFromAll = runsJava && terms.stream().allMatch(Term::excludes);
            if (startsFromAll ? patterns.isEmpty() : patterns.stream().allMatch(pattern -> pattern.startsWith("!"))) {
                patterns.add(startsFromAll ? "!" + NOTHING : NOTHING);
            }
            config.set("test", String.join(",", patterns));
        }
        if (!terms.isEmpty() && !(runsJava && java.anyIsSelectedBy(terms))) {
            Stream.of("failIfNoSpecifiedTests", "failIfNoTests")
                    .filter(config::has)
                    .forEach(name -> config.set(name, "false"));
        }
        if (!markers.isEmpty() && java.isEmpty()) {
            lighten(execution.parameters(), config);
        }
        return config;
    }

    /** A JVM that only relays events gains nothing from the optimising compiler, which takes a core from the cases. */
    private static void lighten(Parameters parameters, Config config) {
        boolean hasChosenCollector = Stream.concat(
                        Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                                .map(System::getenv),
                        parameters.entriesOf("environmentVariables").values().stream())
                .anyMatch(options -> options != null && options.contains("GC"));
        if (parameters.text("argLine").isEmpty()
                && !hasChosenCollector
                && !parameters.text("forkCount").equals("0")) {
            config.set("argLine", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        }
    }
}
