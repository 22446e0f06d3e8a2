package dev.boostbridge.maven;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.select.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The compiled Java tests that an execution can find, and the part of its patterns that is about them. */
final class JavaTests {
    private final List<String> classFiles;
    private final Map<String, Anchor> anchors;
    private final Map<String, Set<String>> suites;

    /**
     * A {@code @BoostTests} class.
     *
     * @param tags Jupiter's, on the class
     */
    record Anchor(String className, String patterns, Set<String> tags) {}

    /** @param suites the classes whose cases only the test JVM can tell, each with the anchors that it is sure to run whole */
    JavaTests(List<String> classFiles, Map<String, Anchor> anchors, Map<String, Set<String>> suites) {
        this.classFiles = classFiles;
        this.anchors = anchors;
        this.suites = suites;
    }

    boolean isEmpty() {
        return classFiles.isEmpty();
    }

    List<Anchor> anchors(Predicate<String> isSelected) {
        return anchors.keySet().stream()
                .filter(isSelected)
                .map(file -> requireNonNull(anchors.get(file)))
                .toList();
    }

    /** With those of the selected suites. */
    List<Anchor> anchorsWithSuites(Predicate<String> isSelected) {
        return anchors(isSelected.or(anchor -> suites.entrySet().stream()
                .anyMatch(suite -> suite.getValue().contains(anchor) && isSelected.test(suite.getKey()))));
    }

    boolean hasSuite(Predicate<String> isSelected) {
        return suites.keySet().stream().anyMatch(isSelected);
    }

    /** Whether the term stands for a class that is no anchor. */
    boolean matchesJava(Term term) {
        return matching(term, classFiles).stream().anyMatch(file -> !anchors.containsKey(file));
    }

    boolean matchesAnchor(Term term) {
        return !matching(term, anchors.keySet()).isEmpty();
    }

    /** The classes that the execution scans. */
    Predicate<String> selectedIn(TestExecution execution) {
        List<Term> terms = Term.parse(execution.patterns());
        return terms.isEmpty() ? new ClassChoice(execution).takes() : selectedBy(terms);
    }

    private Predicate<String> selectedBy(List<Term> terms) {
        List<String> patterns = patterns(terms, List.of());
        boolean isAll = terms.stream().allMatch(Term::excludes);
        if (patterns.stream().allMatch(pattern -> pattern.startsWith("!")) && !isAll) {
            return file -> false;
        }
        return patterns.isEmpty() ? file -> true : ClassChoice.matcher(patterns, List.of());
    }

    boolean anyIsSelectedBy(List<Term> terms) {
        return classFiles.stream().anyMatch(selectedBy(terms));
    }

    /** Surefire's patterns for the Java tests that the terms select, and for the given markers. */
    List<String> patterns(List<Term> terms, List<String> markers) {
        List<String> markerFiles = markers.stream().map(ClassChoice::fileOf).toList();
        List<String> patterns = new ArrayList<>();
        for (Term term : terms) {
            if (term.excludes()
                    && !term.text().contains("#")
                    && !matching(term, markerFiles).isEmpty()) {
                // As it stands, it would also take out a binary whose name happens to fit.
                matching(term, classFiles).forEach(file -> patterns.add("!" + file));
            } else if (!matching(term, classFiles).isEmpty()) {
                patterns.add(term.toString());
            }
        }
        if (!terms.stream().allMatch(Term::excludes)) {
            List<String> inclusions = patterns.stream()
                    .filter(pattern -> !pattern.startsWith("!"))
                    .toList();
            markerFiles.forEach(file -> patterns.add(ClassChoice.inKindOf(inclusions, file)));
        }
        return patterns;
    }

    private static List<String> matching(Term term, Collection<String> files) {
        return files.isEmpty()
                ? List.of()
                : files.stream()
                        .filter(ClassChoice.matcher(List.of(term.text()), List.of()))
                        .toList();
    }
}
