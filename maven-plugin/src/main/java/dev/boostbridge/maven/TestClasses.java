package dev.boostbridge.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.boostbridge.BoostTests;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.report.JavaNames;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;
import org.junit.platform.commons.support.AnnotationSupport;

/** Reads a module's compiled tests. */
final class TestClasses {
    private static final String JUPITERS_TAG = "org.junit.jupiter.api.Tag";

    private TestClasses() {}

    static Path folderOf(TestExecution execution, MavenProject module) {
        String folder = execution.parameters().text("testClassesDirectory");
        return module.getBasedir()
                .toPath()
                .resolve(folder.isEmpty() ? module.getBuild().getTestOutputDirectory() : folder);
    }

    static JavaTests of(TestExecution execution, MavenProject module) {
        Path folder = folderOf(execution, module);
        List<String> own = namesIn(folder);
        List<String> all = new ArrayList<>(own);
        scanned(execution, module).forEach(dependency -> all.addAll(namesIn(dependency)));
        Map<String, JavaTests.Anchor> anchors = new TreeMap<>();
        Map<String, Set<String>> suites = new HashMap<>();
        // No class can name the annotation unless the engine is a dependency.
        if (module.getArtifactMap().containsKey(TestClasspath.ENGINE)) {
            try (URLClassLoader loader = loaderOf(folder, module)) {
                for (String file : all) {
                    String bytes = bytesOf(file, loader);
                    try {
                        anchorIn(file, loader).ifPresent(anchor -> anchors.put(file, anchor));
                    } catch (ClassNotFoundException | LinkageError e) {
                        // It may be compiled for a newer Java than Maven's.
                        if (bytes.contains("Ldev/boostbridge/BoostTests;")) {
                            suites.put(file, Set.of());
                        }
                    }
                    if (bytes.contains("Lorg/junit/platform/suite/api/")) {
                        suites.put(file, membersOf(bytes));
                    }
                }
            } catch (IOException e) {
                throw new BridgeException("Cannot read the classes in " + folder, e);
            }
        }
        return new JavaTests(all, anchors, suites);
    }

    /** The classes that a suite's file names, unless it has a filter. */
    static Set<String> membersOf(String suite) {
        return !suite.contains("/SelectClasses;")
                        || Pattern.compile("suite/api/(Include|Exclude)")
                                .matcher(suite)
                                .find()
                ? Set.of()
                : Pattern.compile("L([\\w/$]+);")
                        .matcher(suite)
                        .results()
                        .map(type -> type.group(1) + ".class")
                        .collect(toSet());
    }

    /** Those of {@code dependenciesToScan}, by their groups and artifacts alone. */
    private static Stream<Path> scanned(TestExecution execution, MavenProject module) {
        return execution.parameters().list("dependenciesToScan").stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(pattern -> Stream.of(pattern.strip().split(":", -1))
                                .limit(2)
                                .map(part -> part.isEmpty()
                                        ? ".*"
                                        : part.replace("*", ".*").replace("..*", ".*"))
                                .collect(joining(":"))
                        + "(:.*)?")
                .flatMap(pattern -> module.getArtifacts().stream()
                        .filter(artifact -> (artifact.getGroupId() + ":" + artifact.getArtifactId()).matches(pattern)))
                .flatMap(artifact -> Stream.ofNullable(artifact.getFile()))
                .map(File::toPath);
    }

    private static List<String> namesIn(Path place) {
        try {
            if (Files.isRegularFile(place) && place.toString().endsWith(".jar")) {
                try (ZipFile jar = new ZipFile(place.toFile())) {
                    return testsAmong(jar.stream().map(ZipEntry::getName));
                }
            }
            try (Stream<Path> files =
                    Files.isDirectory(place) ? Files.walk(place, FileVisitOption.FOLLOW_LINKS) : Stream.empty()) {
                return testsAmong(
                        files.map(file -> place.relativize(file).toString().replace('\\', '/')));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BridgeException("Cannot read " + place, e);
        }
    }

    private static List<String> testsAmong(Stream<String> names) {
        return names.filter(name -> name.endsWith(".class")
                        && !name.startsWith(JavaNames.MARKER_PACKAGE + "/")
                        && !name.startsWith(JavaNames.STUB_PACKAGE + "/"))
                .toList();
    }

    private static URLClassLoader loaderOf(Path folder, MavenProject module) throws IOException {
        List<URL> urls = new ArrayList<>(List.of(
                folder.toUri().toURL(),
                new File(module.getBuild().getOutputDirectory()).toURI().toURL()));
        for (Artifact artifact : module.getArtifacts()) {
            if (artifact.getFile() != null) {
                urls.add(artifact.getFile().toURI().toURL());
            }
        }
        return new URLClassLoader(urls.toArray(URL[]::new), BoostTests.class.getClassLoader());
    }

    private static String bytesOf(String file, URLClassLoader loader) throws IOException {
        try (InputStream in = loader.getResourceAsStream(file)) {
            return in == null ? "" : new String(in.readAllBytes(), ISO_8859_1);
        }
    }

    private static Optional<JavaTests.Anchor> anchorIn(String file, ClassLoader loader) throws ClassNotFoundException {
        Class<?> type = load(file, loader);
        return AnnotationSupport.findAnnotation(type, BoostTests.class)
                .map(annotation -> new JavaTests.Anchor(type.getName(), annotation.value(), tagsOf(type, loader)));
    }

    private static Class<?> load(String file, ClassLoader loader) throws ClassNotFoundException {
        return Class.forName(file.replaceFirst("\\.class$", "").replace('/', '.'), false, loader);
    }

    /** A selected class that Surefire would run without any framework, by the names of its methods. */
    static Optional<String> plainTestOf(TestExecution execution, MavenProject module, Predicate<String> isSelected) {
        Path folder = folderOf(execution, module);
        try (URLClassLoader loader = loaderOf(folder, module)) {
            return namesIn(folder).stream()
                    .filter(isSelected)
                    .filter(file -> hasTestMethods(file, loader))
                    .findFirst();
        } catch (IOException e) {
            throw new BridgeException("Cannot read the classes in " + folder, e);
        }
    }

    private static boolean hasTestMethods(String file, ClassLoader loader) {
        try {
            return Stream.of(load(file, loader).getMethods())
                    .anyMatch(method -> method.getName().startsWith("test")
                            && method.getParameterCount() == 0
                            && !Modifier.isStatic(method.getModifiers()));
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }

    private static Set<String> tagsOf(Class<?> type, ClassLoader loader) {
        try {
            Class<? extends Annotation> tag = loader.loadClass(JUPITERS_TAG).asSubclass(Annotation.class);
            Set<String> tags = new HashSet<>();
            for (Annotation found : AnnotationSupport.findRepeatableAnnotations(type, tag)) {
                tags.add(String.valueOf(tag.getMethod("value").invoke(found)));
            }
            return tags;
        } catch (ReflectiveOperationException e) {
            // The module has no Jupiter.
            return Set.of();
        }
    }
}
