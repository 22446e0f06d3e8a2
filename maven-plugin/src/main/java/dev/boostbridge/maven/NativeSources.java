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
 * @param leads the highest folders that may have cases, by a wider look that is too unsure to build from
 */
record NativeSources(boolean hasCpp, List<Path> cmakeProjects, List<Path> leads) {
    private static final String LISTS = "CMakeLists.txt";
    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern CPP = Pattern.compile("(?s).*\\.(cpp|cc|cxx|c\\+\\+|C)");
    private static final Pattern MAY_NAME_BOOST_TEST = Pattern.compile("(?s).*\\.(h|hpp|hh|hxx|ipp|cmake)");
    private static final Pattern BOOST_TEST =
            Pattern.compile("boost/test/|unit_test_framework|BOOST_TEST_|BOOST_AUTO_TEST_");
    private static final Pattern MAY_ADD_TESTS = Pattern.compile("(?i)test|add_subdirectory|include\\s*\\(");

    /** It looks once in a build. */
    static NativeSources of(MavenProject module) {
        String key = NativeSources.class.getName();
        if (module.getContextValue(key) instanceof NativeSources known) {
            return known;
        }
        NativeSources found = in(
                module.getBasedir().toPath(),
                Path.of(module.getBuild().getDirectory()),
                !module.getModules().isEmpty());
        module.setContextValue(key, found);
        return found;
    }

    static NativeSources in(Path base, Path target, boolean hasModules) {
        List<File> own = new ArrayList<>();
        List<File> aside = new ArrayList<>();
        new Walk(target.toFile(), hasModules, aside).collect(base.toFile(), own);
        List<File> lists = own.stream().filter(NativeSources::isLists).toList();
        boolean hasBoostTest = !lists.isEmpty() && own.stream().anyMatch(file -> has(file, BOOST_TEST));
        return new NativeSources(
                own.stream().anyMatch(NativeSources::isCpp),
                hasBoostTest ? highestFoldersOf(lists.stream()) : List.of(),
                hasBoostTest
                        ? highestFoldersOf(lists.stream())
                        : highestFoldersOf(Stream.concat(own.stream(), aside.stream())
                                .filter(file -> isLists(file)
                                        ? has(file, MAY_ADD_TESTS)
                                        : isCpp(file) && has(file, BOOST_TEST))));
    }

    private static List<Path> highestFoldersOf(Stream<File> files) {
        List<Path> folders = files.map(file -> file.getParentFile().toPath())
                .distinct()
                .sorted()
                .toList();
        return folders.stream()
                .filter(folder ->
                        folders.stream().noneMatch(above -> !above.equals(folder) && folder.startsWith(above)))
                .toList();
    }

    /** @param aside takes what is behind a link, in a hidden folder, or beside a pom that is not a module's */
    private record Walk(File target, boolean hasModules, List<File> aside) {
        void collect(File folder, List<File> files) {
            for (File entry : requireNonNullElse(folder.listFiles(), new File[0])) {
                String name = entry.getName();
                if (isLists(entry)
                        || isCpp(entry)
                        || MAY_NAME_BOOST_TEST.matcher(name).matches()) {
                    files.add(entry);
                } else if (!name.endsWith(".java")
                        && !name.equals("node_modules")
                        && !entry.equals(target)
                        && entry.isDirectory()
                        && Host.canSpell(entry.getPath())
                        && !new File(entry, "CMakeCache.txt").exists()) {
                    enter(entry, files);
                }
            }
        }

        private void enter(File folder, List<File> files) {
            boolean hasPom = new File(folder, "pom.xml").exists();
            if (hasPom && hasModules) {
                return;
            }
            if (folder.getName().startsWith(".") || Files.isSymbolicLink(folder.toPath())) {
                aside.add(new File(folder, LISTS));
            } else {
                collect(folder, hasPom ? aside : files);
            }
        }
    }

    private static boolean isLists(File file) {
        return file.getName().equals(LISTS);
    }

    private static boolean isCpp(File file) {
        return CPP.matcher(file.getName()).matches();
    }

    private static boolean has(File file, Pattern text) {
        try (InputStream in = new FileInputStream(file)) {
            return text.matcher(new String(in.readNBytes(HEAD_BYTES), ISO_8859_1))
                    .find();
        } catch (IOException e) {
            return false;
        }
    }
}
