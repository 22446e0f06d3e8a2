package dev.boostbridge.it;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One module of a generated build. It is written in two forms: with Boost.Test cases, and with a Java test in the place of
 * each case. Every test notes in a file that it has run.
 *
 * @param javaTests its ordinary test classes
 * @param anchors the label that each {@code @BoostTests} class selects, or empty for all cases
 * @param suite a class that selects {@link #IN_SUITE}, or empty
 */
record GeneratedModule(
        String name,
        boolean hasCases,
        List<String> javaTests,
        Map<String, String> anchors,
        String suite,
        boolean isJUnit4) {
    static final List<String> LABELS = List.of("plain", "slow", "integration");
    static final String IN_SUITE = "NativeChecks";
    static final String TWINS = "TwinTest";

    private static final Map<String, String> TAGS = Map.of("BetaTest", "slow", "GammaIT", "integration");

    static GeneratedModule of(String name, boolean hasCases, boolean isJUnit4, Random random) {
        List<String> javaTests = Stream.of("AlphaTest", "BetaTest", "GammaIT", "DeltaCheck")
                .filter(any -> random.nextInt(3) > 0)
                .toList();
        Map<String, String> anchors = new TreeMap<>();
        String suite = "";
        if (hasCases && random.nextInt(3) == 0) {
            anchors.put("NativeTest", random.nextBoolean() ? "" : "slow");
        }
        if (hasCases && random.nextInt(3) == 0) {
            anchors.put("NativeIT", random.nextInt(3) == 0 ? "" : "integration");
        }
        if (hasCases && !isJUnit4 && random.nextInt(4) == 0) {
            anchors.put(IN_SUITE, random.nextBoolean() ? "" : "slow");
            suite = List.of("Nightly", "AllTests", "AllIT").get(random.nextInt(3));
        }
        return new GeneratedModule(name, hasCases, javaTests, anchors, suite, isJUnit4);
    }

    List<String> classes() {
        return Stream.of(javaTests, anchors.keySet(), suite.isEmpty() ? List.<String>of() : List.of(suite))
                .flatMap(Collection::stream)
                .toList();
    }

    /** Each case has the label that its name ends with. */
    String caseOf(String label) {
        return name + "_" + label;
    }

    void writeTree(UserProject project, String folder, String failing) throws IOException {
        project.write(
                folder + "tree",
                LABELS.stream()
                        .map(label -> "Suite/" + caseOf(label) + " @" + label
                                + (caseOf(label).equals(failing) ? " fails" : ""))
                        .collect(joining("\n")));
    }

    void write(UserProject project, String folder, boolean withCases) throws IOException {
        Map<String, String> sources = new TreeMap<>();
        javaTests.forEach(type -> sources.put(
                type,
                "public class " + type + " {" + method("java", name + "_" + type, TAGS.getOrDefault(type, "plain"))
                        + "}"));
        anchors.forEach((type, label) -> sources.put(
                type,
                withCases
                        ? "@dev.boostbridge.BoostTests(\"" + (label.isEmpty() ? "" : "@" + label) + "\") public class "
                                + type + " {}"
                        : twins(type, other -> label.isEmpty() || label.equals(other))));
        if (hasCases && !withCases) {
            // A case's place is in a class that stands for it, unless only a pattern can reach that.
            sources.put(
                    TWINS,
                    twins(
                            TWINS,
                            label -> anchors.entrySet().stream()
                                    .noneMatch(anchor -> !(anchor.getKey().equals(IN_SUITE) && suite.equals("Nightly"))
                                            && List.of("", label).contains(anchor.getValue()))));
        }
        if (!suite.isEmpty()) {
            sources.put(
                    suite,
                    "import org.junit.platform.suite.api.*; @Suite(failIfNoTests = false) @SelectClasses(" + IN_SUITE
                            + ".class) class " + suite + " {}");
        }
        for (Map.Entry<String, String> source : sources.entrySet()) {
            project.write(
                    folder + "src/test/java/example/" + source.getKey() + ".java",
                    "package example; " + source.getValue());
        }
    }

    private String twins(String type, Predicate<String> hasLabel) {
        return "public class " + type + " {"
                + LABELS.stream()
                        .filter(hasLabel)
                        .map(label -> method("twins", caseOf(label), label))
                        .collect(joining())
                + "}";
    }

    private String method(String file, String method, String tag) {
        return (isJUnit4
                        ? "@org.junit.Test"
                        : "@org.junit.jupiter.api.Test @org.junit.jupiter.api.Tag(\"" + tag + "\")")
                + " public void " + method + "() throws Exception { try (java.io.Writer out = new java.io.FileWriter(\""
                + file
                + ".ran\", true)) { out.write(\"" + method + "\\n\"); } }";
    }
}
