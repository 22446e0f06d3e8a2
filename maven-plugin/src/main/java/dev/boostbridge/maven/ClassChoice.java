package dev.boostbridge.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.engine.report.JavaNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.surefire.api.testset.TestListResolver;

/** Which classes an execution scans for tests, by Surefire's own matcher. Classes are named by their files. */
final class ClassChoice {
    static final List<String> PARAMETERS = List.of("includes", "excludes", "includesFile", "excludesFile");

    // Stands for a Java test that is written in a case's place.
    private static final String ORDINARY = "any/AnyTest.class";
    private static final List<String> SUREFIRES =
            List.of("**/Test*.java", "**/*Test.java", "**/*Tests.java", "**/*TestCase.java");
    private static final List<String> FAILSAFES = List.of("**/IT*.java", "**/*IT.java", "**/*ITCase.java");

    private final TestExecution execution;
    private final List<String> includes;
    private final List<String> includesOfFile;
    private final List<String> excludes;

    ClassChoice(TestExecution execution) {
        this.execution = execution;
        Path base = execution.base();
        Parameters parameters = execution.parameters();
        includesOfFile = linesOf(parameters.text("includesFile"), base);
        includes = parameters.list("includes").isEmpty() && includesOfFile.isEmpty()
                ? (execution.isFailsafe() ? FAILSAFES : SUREFIRES)
                : parameters.list("includes");
        List<String> given = Stream.concat(
                        parameters.list("excludes").stream(), linesOf(parameters.text("excludesFile"), base).stream())
                .toList();
        excludes = given.isEmpty() ? List.of("**/*$*") : given;
    }

    private static List<String> linesOf(String file, Path base) {
        try {
            return file.isEmpty()
                    ? List.of()
                    : Files.readAllLines(base.resolve(file), ISO_8859_1).stream()
                            .map(String::strip)
                            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                            .toList();
        } catch (IOException e) {
            // Surefire names the file when its turn comes.
            return List.of();
        }
    }

    /** Without {@code <test>}, which replaces all of this. */
    Predicate<String> takes() {
        return matcher(allIncludes(), excludes);
    }

    /** Its includes with the classes that stand for binaries. */
    List<String> includesWithMarkers() {
        return Stream.concat(includes.stream(), Stream.of(inKindOf(allIncludes(), JavaNames.MARKER_PACKAGE + "/**/*")))
                .toList();
    }

    /** Surefire 3.6 runs a Java class only if it fits both kinds of pattern, so an addition must not bring a second kind. */
    static String inKindOf(List<String> patterns, String addition) {
        return !patterns.isEmpty() && patterns.stream().allMatch(pattern -> pattern.startsWith("%regex["))
                ? "%regex[" + addition.replace("**/*", ".*") + "]"
                : addition;
    }

    boolean takesOrdinaryTests() {
        return takes().test(ORDINARY);
    }

    boolean excludesOrdinaryTests() {
        return excludeOf(ORDINARY).isPresent();
    }

    Optional<String> excludeOf(String classFile) {
        return excludes.stream()
                .filter(exclude -> !matcher(List.of("**/*"), List.of(exclude)).test(classFile))
                .findFirst();
    }

    /** Includes on the command line narrow the run to what they name, as {@code -Dtest} does. */
    boolean isNarrowed() {
        Parameters parameters = execution.parameters();
        return !parameters.hasElements("includes")
                && Stream.of("includes", "includesFile")
                        .anyMatch(name -> execution
                                .commandLine()
                                .containsKey(parameters.source(name).replaceFirst("^\\$\\{(.*)}$", "$1")));
    }

    private List<String> allIncludes() {
        return Stream.concat(includes.stream(), includesOfFile.stream()).toList();
    }

    /** A pattern that Surefire cannot read matches nothing. */
    static Predicate<String> matcher(List<String> includes, List<String> excludes) {
        try {
            TestListResolver resolver = new TestListResolver(includes, excludes);
            return classFile -> !resolver.isEmpty() && resolver.shouldRun(classFile, null);
        } catch (IllegalArgumentException e) {
            return classFile -> false;
        }
    }

    static String fileOf(String className) {
        return className.replace('.', '/') + ".class";
    }
}
