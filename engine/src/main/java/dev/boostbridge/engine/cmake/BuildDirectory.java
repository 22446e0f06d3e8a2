package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Folders;
import dev.boostbridge.engine.model.Host;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A build directory, and what it takes to have it configured as the user asked. */
final class BuildDirectory {
    private static final String DEFAULT_TYPE = Setting.BUILD_TYPE.defaultValue();

    private final Project.CMakeSpec spec;
    private final Optional<String> buildType;
    private final Path path;

    BuildDirectory(Project project, Settings settings) {
        spec = project.cmake();
        buildType = settings.buildType();
        // One for each build type, so that switching back and forth rebuilds nothing.
        String name = spec.preset()
                .map(preset -> preset + buildType.map(type -> "-" + type).orElse(""))
                .orElse(buildType.orElse(DEFAULT_TYPE));
        path = spec.buildDirectory()
                .orElse(project.buildDirectory().resolve("cmake").resolve(name));
    }

    Path path() {
        return path;
    }

    void configure(Tool tool, FileApi api) throws IOException {
        Path cache = path.resolve("CMakeCache.txt");
        boolean exists = Files.isRegularFile(cache);
        List<String> wishes = new ArrayList<>();
        spec.preset().ifPresent(preset -> wishes.add("--preset=" + preset));
        spec.generator().ifPresent(generator -> wishes.addAll(List.of("-G", generator)));
        buildType.ifPresent(type -> wishes.add("-DCMAKE_BUILD_TYPE=" + type));
        new TreeMap<>(spec.cacheVariables()).forEach((name, value) -> wishes.add("-D" + name + "=" + value));

        Path stamp = path.resolve("boost-test.stamp");
        if (exists
                && api.isCurrent()
                && Files.isRegularFile(stamp)
                && Arrays.equals(Files.readAllBytes(stamp), stamp(wishes, cache))) {
            return;
        }
        List<String> words = new ArrayList<>(List.of("cmake", "--no-warn-unused-cli", "-B", path.toString()));
        // An existing directory knows its own sources, generator and build type.
        words.addAll(
                exists && spec.buildDirectory().isPresent()
                        ? List.of("-S", cached(cache, "CMAKE_HOME_DIRECTORY"))
                        : List.of("-S", spec.sourceDirectory().toString()));
        if (!exists && spec.preset().isEmpty()) {
            words.addAll(defaults());
        }
        words.addAll(wishes);
        api.ask();
        Files.deleteIfExists(stamp);
        tool.run("configure " + spec.sourceDirectory(), words);
        Folders.replace(stamp, stamp(wishes, cache));
    }

    private List<String> defaults() {
        boolean takeNinja = spec.generator().isEmpty()
                && System.getenv("CMAKE_GENERATOR") == null
                && !Host.WINDOWS
                && Host.findProgram("ninja").isPresent();
        String type = "-DCMAKE_BUILD_TYPE=" + DEFAULT_TYPE;
        return takeNinja ? List.of(type, "-G", "Ninja") : List.of(type);
    }

    /** The configuration to build, of those that the generator offers. */
    String configuration(List<String> offered) {
        if (offered.size() == 1) {
            return offered.get(0);
        }
        String wanted = buildType.orElse(offered.contains(DEFAULT_TYPE) ? DEFAULT_TYPE : offered.get(0));
        return offered.stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BridgeException(
                        Setting.BUILD_TYPE.key() + " cannot be \"" + wanted + "\". Give one of " + offered + "."));
    }

    /** The words that start a cross-compiled program which no CTest registration names. */
    List<String> emulator() throws IOException {
        String emulator = cached(path.resolve("CMakeCache.txt"), "CMAKE_CROSSCOMPILING_EMULATOR");
        return emulator.isEmpty() ? List.of() : List.of(emulator.split(";", -1));
    }

    private byte[] stamp(List<String> wishes, Path cache) throws IOException {
        long presets = Stream.of("CMakePresets.json", "CMakeUserPresets.json")
                .mapToLong(name -> spec.sourceDirectory().resolve(name).toFile().lastModified())
                .sum();
        return List.of("version 1", spec.sourceDirectory(), wishes, presets, cached(cache, "CMAKE_BUILD_TYPE"))
                .toString()
                .getBytes(UTF_8);
    }

    private static String cached(Path cache, String name) throws IOException {
        return new String(Files.readAllBytes(cache), UTF_8)
                .lines()
                .filter(line -> line.startsWith(name + ":"))
                .map(line -> line.substring(line.indexOf('=') + 1))
                .findFirst()
                .orElse("");
    }
}
