package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Looks in a project for the reason why it has no Boost.Test executable. */
public final class MissingTests {
    private static final Pattern OFF = Pattern.compile("(?i)|0|off|no|n|false");
    private static final Pattern AGAINST = Pattern.compile("(?i)(^|_)(no|skip|disable|without|exclude)_");
    private static final int SEARCH_DEPTH = 3;

    private MissingTests() {}

    /** Sentences that each begin with a space. */
    public static String cures(Path baseDirectory, Path sourceDirectory, Cache cache) {
        StringBuilder cures = new StringBuilder();
        for (String name : cache.switches()) {
            boolean isAgainst = AGAINST.matcher(name).find();
            boolean isOff = OFF.matcher(cache.values().getOrDefault(name, "")).matches();
            if (name.matches("(?i)(?!CMAKE_|Boost_|CTEST_).*(?<!la)test.*") && isOff != isAgainst) {
                cures.append(" Its option " + name + " is " + (isOff ? "off" : "on") + ": try <cmake><cacheVariables><"
                        + name + ">" + (isOff ? "ON" : "OFF") + "</" + name + "></cacheVariables></cmake>.");
            }
        }
        if (cache.values().getOrDefault("Boost_DIR", "").endsWith("NOTFOUND")
                || cache.values()
                        .getOrDefault("boost_unit_test_framework_DIR", "")
                        .endsWith("NOTFOUND")) {
            cures.append(" CMake did not find Boost.Test: install it, or set Boost_ROOT in <cmake><cacheVariables>.");
        }
        List<Path> projects = new ArrayList<>();
        findProjects(baseDirectory.toFile(), SEARCH_DEPTH, projects);
        for (Path folder : projects) {
            boolean isAdded = cache.values().entrySet().stream()
                    .anyMatch(entry -> entry.getKey().endsWith("_SOURCE_DIR")
                            && entry.getValue().equals(folder.toString()));
            if (!isAdded && !folder.equals(sourceDirectory)) {
                String relative = baseDirectory.relativize(folder).toString().replace('\\', '/');
                cures.append(" " + relative + "/CMakeLists.txt is a project of its own: try <cmake><sourceDirectory>"
                        + relative + "</sourceDirectory></cmake>.");
            }
        }
        return cures.toString();
    }

    /** The folders below this one whose projects speak of tests. */
    private static void findProjects(File parent, int depth, List<Path> found) {
        File[] folders = requireNonNullElse(parent.listFiles(File::isDirectory), new File[0]);
        Arrays.sort(folders);
        for (File folder : folders) {
            if (folder.getName().startsWith(".")
                    || folder.getName().equals("target")
                    || new File(folder, "CMakeCache.txt").exists()) {
                continue;
            }
            String text = lowerCaseText(new File(folder, "CMakeLists.txt"));
            if (Pattern.compile("(?m)^\\s*project\\s*\\(").matcher(text).find()
                    && (text.contains("test") || folder.getName().contains("test"))) {
                found.add(folder.toPath());
            } else if (depth > 1) {
                findProjects(folder, depth - 1, found);
            }
        }
    }

    private static String lowerCaseText(File file) {
        try {
            return Files.readString(file.toPath(), ISO_8859_1).toLowerCase(Locale.ROOT);
        } catch (IOException e) {
            return "";
        }
    }
}
