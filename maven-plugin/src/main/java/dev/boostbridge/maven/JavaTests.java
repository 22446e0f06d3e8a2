package dev.boostbridge.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.BoostTests;
import dev.boostbridge.engine.junit.surefire.SurefireRun;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.report.JavaNames;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Term;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.surefire.api.testset.TestListResolver;

/** A module's compiled Java tests, and the part of {@code -Dtest} that is about them. */
final class JavaTests implements SurefireRun.OtherTests {
    private final Path testClasses;
    private final List<String> classFiles;

    JavaTests(Path testClasses) {
        this.testClasses = testClasses;
        try (Stream<Path> files = Files.isDirectory(testClasses) ? Files.walk(testClasses) : Stream.empty()) {
            classFiles = files.map(
                            file -> testClasses.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.endsWith(".class")
                            && !name.startsWith(JavaNames.MARKER_PACKAGE + "/")
                            && !name.startsWith(JavaNames.STUB_PACKAGE + "/"))
                    .toList();
        } catch (IOException e) {
            throw new BridgeException("Cannot read " + testClasses, e);
        }
    }

    @Override
    public boolean isEmpty() {
        return classFiles.isEmpty();
    }

    @Override
    public boolean matches(Term term) {
        return !matching(term, classFiles).isEmpty();
    }

    /** A term that names a {@code @BoostTests} class stands for what its annotation selects. */
    @Override
    public Query query(List<Term> terms) {
        List<Term> exclusions = terms.stream().filter(Term::excludes).toList();
        List<List<Term>> lists = new ArrayList<>();
        List<Term> own = new ArrayList<>();
        for (Term term : terms) {
            List<String> anchors = term.excludes() || term.text().contains("*")
                    ? List.of()
                    : matching(term, classFiles).stream().filter(this::isAnchor).toList();
            anchors.forEach(anchor -> lists.add(Stream.concat(Term.parse(valueOf(anchor)).stream(), exclusions.stream())
                    .toList()));
            if (anchors.isEmpty()) {
                own.add(term);
            }
        }
        if (lists.isEmpty() || own.size() > exclusions.size()) {
            lists.add(own);
        }
        return new Query(lists);
    }

    private String valueOf(String anchor) {
        String name = anchor.substring(0, anchor.length() - ".class".length()).replace('/', '.');
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {testClasses.toUri().toURL()}, BoostTests.class.getClassLoader())) {
            BoostTests annotation = Class.forName(name, false, loader).getAnnotation(BoostTests.class);
            return annotation == null ? "" : annotation.value();
        } catch (IOException | ClassNotFoundException | LinkageError e) {
            throw new BridgeException("Cannot read the @BoostTests of " + name + ": " + e
                    + ". Let the class extend nothing, or give its patterns to -Dtest.");
        }
    }

    private boolean isAnchor(String classFile) {
        try {
            return Files.readString(testClasses.resolve(classFile), ISO_8859_1)
                    .contains("Ldev/boostbridge/BoostTests;");
        } catch (IOException e) {
            return false;
        }
    }

    /** Surefire's patterns for the Java tests that the terms select, and for the given markers. */
    List<String> patterns(List<Term> terms, List<String> markers) {
        List<String> markerFiles =
                markers.stream().map(name -> name.replace('.', '/') + ".class").toList();
        List<String> patterns = new ArrayList<>();
        for (Term term : terms) {
            if (term.excludes()
                    && !term.text().contains("#")
                    && !matching(term, markerFiles).isEmpty()) {
                // As it stands, it would also take out a binary whose name happens to fit.
                matching(term, classFiles).forEach(file -> patterns.add("!" + file));
            } else if (matches(term)) {
                patterns.add(term.toString());
            }
        }
        if (!terms.stream().allMatch(Term::excludes)) {
            patterns.addAll(markerFiles);
        }
        return patterns;
    }

    private static List<String> matching(Term term, List<String> files) {
        if (files.isEmpty()) {
            return files;
        }
        try {
            TestListResolver pattern = new TestListResolver(term.text());
            return pattern.isEmpty()
                    ? List.of()
                    : files.stream()
                            .filter(file -> pattern.shouldRun(file, null))
                            .toList();
        } catch (IllegalArgumentException e) {
            return List.of();
        }
    }
}
