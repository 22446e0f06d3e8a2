package dev.boostbridge.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/**
 * The C++ below a module's folder, without that of the modules inside it.
 *
 * @param cmakeProjects the highest folders with a CMakeLists.txt, if anything there speaks of Boost.Test
 */
record NativeSources(boolean hasCpp, List<Path> cmakeProjects) {
    private static final String LISTS = "CMakeLists.txt";
    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern CPP = Pattern.compile("(?s).*\\.(cpp|cc|cxx|c\\+\\+|C)");
    private static final Pattern MAY_NAME_BOOST_TEST = Pattern.compile("(?s).*\\.(h|hpp|hh|hxx|ipp|cmake)");
    private static final Pattern BOOST_TEST =
            Pattern.compile("boost/test/|unit_test_framework|BOOST_TEST_|BOOST_AUTO_TEST_");

    /** It looks once in a build. */
    static NativeSources of(MavenProject module) {
        String key = NativeSources.class.getName();
        if (module.getContextValue(key) instanceof NativeSources known) {
            return known;
        }
        NativeSources found =
                in(module.getBasedir().toPath(), Path.of(module.getBuild().getDirectory()));
        module.setContextValue(key, found);
        return found;
    }

    static NativeSources in(Path base, Path target) {
        List<File> files = new ArrayList<>();
        collect(base.toFile(), target.toFile(), files);
        List<Path> folders = files.stream()
                .filter(file -> file.getName().equals(LISTS))
                .map(file -> file.getParentFile().toPath())
                .sorted()
                .toList();
        boolean hasBoostTest = !folders.isEmpty() && files.stream().anyMatch(NativeSources::namesBoostTest);
        return new NativeSources(
                files.stream().anyMatch(file -> CPP.matcher(file.getName()).matches()),
                folders.stream()
                        .filter(folder -> hasBoostTest
                                && folders.stream()
                                        .noneMatch(above -> !above.equals(folder) && folder.startsWith(above)))
                        .toList());
    }

    private static void collect(File folder, File target, List<File> files) {
        for (File entry : requireNonNullElse(folder.listFiles(), new File[0])) {
            String name = entry.getName();
            if (name.equals(LISTS)
                    || CPP.matcher(name).matches()
                    || MAY_NAME_BOOST_TEST.matcher(name).matches()) {
                files.add(entry);
            } else if (!name.endsWith(".java")
                    && !name.startsWith(".")
                    && !name.equals("node_modules")
                    && !entry.equals(target)
                    && entry.isDirectory()
                    && Host.canSpell(entry.getPath())
                    && !Files.isSymbolicLink(entry.toPath())
                    && Stream.of("pom.xml", "CMakeCache.txt").noneMatch(mark -> new File(entry, mark).exists())) {
                collect(entry, target, files);
            }
        }
    }

    private static boolean namesBoostTest(File file) {
        try (InputStream in = new FileInputStream(file)) {
            return BOOST_TEST
                    .matcher(new String(in.readNBytes(HEAD_BYTES), ISO_8859_1))
                    .find();
        } catch (IOException e) {
            return false;
        }
    }
}
