package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Looks in a project for the reason why it has no Boost.Test executable. */
public final class MissingTests {
    private static final Pattern AGAINST = Pattern.compile("(?i)(^|_)(no|skip|disable|without|exclude)_");
    private static final int SEARCH_DEPTH = 3;

    private final Project project;
    private final Cache cache;
    private final List<ListsFile> files = new ArrayList<>();

    public MissingTests(Project project, Path buildDirectory) {
        this.project = project;
        this.cache = Cache.read(buildDirectory);
        collect(project.baseDirectory(), SEARCH_DEPTH);
    }

    /** Sentences that each begin with a space. */
    public String hints() {
        Wording wording = project.settings().wording();
        StringBuilder hints = new StringBuilder(hintsOfOptions());
        if (cache.get("Boost_DIR").endsWith("NOTFOUND")
                || cache.get("boost_unit_test_framework_DIR").endsWith("NOTFOUND")) {
            hints.append(" CMake did not find Boost.Test: install it, or give "
                    + wording.cacheVariable("Boost_ROOT", "FOLDER") + ".");
        }
        for (ListsFile own : separateProjects()) {
            String relative =
                    project.baseDirectory().relativize(own.folder()).toString().replace('\\', '/');
            hints.append(" " + relative + "/CMakeLists.txt is a project of its own: try "
                    + wording.sourceDirectory(relative) + ".");
        }
        return hints.toString();
    }

    /** Those of the hints that name an option to flip. */
    String hintsOfOptions() {
        Wording wording = project.settings().wording();
        StringBuilder hints = new StringBuilder();
        switchesToFlip()
                .forEach((name, wanted) -> hints.append(" Its option " + name + " is " + (wanted ? "off" : "on")
                        + ": try " + wording.cacheVariable(name, wanted ? "ON" : "OFF") + "."));
        return hints.toString();
    }

    /** The separate project that has the tests, if there is just one, and no option of the top one would add it. */
    public Optional<Configuration> onlyProjectWithTests() {
        List<ListsFile> candidates = separateProjects().stream()
                .filter(ListsFile::speaksOfBoostTests)
                .toList();
        CMakeSpec top = project.cmake();
        if (candidates.size() != 1 || !guards().isEmpty() || top.preset().isPresent()) {
            return Optional.empty();
        }
        Path sources = candidates.get(0).folder();
        return Optional.of(project.configuration()
                .withCMake(top.withSources(sources))
                .withFolders(
                        project.baseDirectory(),
                        project.buildDirectory().resolve("cmake").resolve(String.valueOf(sources.getFileName()))));
    }

    /**
     * The options that may switch tests on: those in the conditions around them, or else those with "test" in their
     * names.
     */
    private Map<String, Boolean> switchesToFlip() {
        Map<String, Boolean> switches = guards();
        for (String name : switches.isEmpty() ? cache.types().keySet() : Set.<String>of()) {
            boolean wanted = !AGAINST.matcher(name).find();
            if (cache.isSwitch(name)
                    && name.matches("(?i)(?!CMAKE_|Boost_|CTEST_).*(?<!la)test.*")
                    && Cache.isOn(cache.get(name)) != wanted) {
                switches.put(name, wanted);
            }
        }
        return switches;
    }

    private Map<String, Boolean> guards() {
        Map<String, Boolean> guards = new LinkedHashMap<>();
        files.forEach(file -> guards.putAll(file.guardsOfTests()));
        guards.entrySet()
                .removeIf(guard ->
                        !isUsersToSet(guard.getKey()) || Cache.isOn(cache.get(guard.getKey())) == guard.getValue());
        return guards;
    }

    /** An option, or a variable that nothing sets. */
    private boolean isUsersToSet(String name) {
        return cache.isSwitch(name)
                || (!cache.values().isEmpty()
                        && !name.matches(
                                "(?i)(CMAKE|PROJECT|Boost)_.*|.*_FOUND|.*_IS_TOP_LEVEL|UNIX|WIN32|APPLE|MSVC|MINGW|ON|TRUE|\\p{Lower}")
                        && files.stream()
                                .noneMatch(file -> Pattern.compile("(?i)\\bset\\s*\\(\\s*" + name + "\\b")
                                        .matcher(file.text())
                                        .find()));
    }

    private List<ListsFile> separateProjects() {
        return files.stream()
                .filter(file -> file.calls("project")
                        && !file.folder().equals(project.cmake().sourceDirectory()))
                .filter(file -> (file.text() + file.folder().getFileName())
                        .toLowerCase(Locale.ROOT)
                        .contains("test"))
                .filter(file -> cache.values().keySet().stream()
                        .noneMatch(name -> name.endsWith("_SOURCE_DIR") && cache.names(name, file.folder())))
                .toList();
    }

    private void collect(Path folder, int depth) {
        files.add(ListsFile.in(folder));
        File[] below = requireNonNullElse(folder.toFile().listFiles(File::isDirectory), new File[0]);
        Arrays.sort(below);
        for (File next : depth == 0 ? new File[0] : below) {
            if (!next.getName().startsWith(".")
                    && !next.getName().equals("target")
                    && !new File(next, "CMakeCache.txt").exists()
                    && Host.canSpell(next.getPath())) {
                collect(next.toPath(), depth - 1);
            }
        }
    }
}
