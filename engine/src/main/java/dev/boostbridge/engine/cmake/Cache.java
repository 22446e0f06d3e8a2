package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A build directory's {@code CMakeCache.txt}.
 *
 * @param types such as {@code BOOL} or {@code INTERNAL}, in the file's order
 */
public record Cache(Map<String, String> values, Map<String, String> types) {
    private static final Pattern OFF = Pattern.compile("(?i)|0|off|no|n|false|ignore|.*NOTFOUND");

    /** Empty where nothing is configured. */
    public static Cache read(Path buildDirectory) {
        Cache cache = new Cache(new HashMap<>(), new LinkedHashMap<>());
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                new FileInputStream(buildDirectory.resolve("CMakeCache.txt").toFile()), UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                cache.add(line);
            }
        } catch (IOException e) {
            cache.values.clear();
        }
        return cache;
    }

    /** CMake puts a name with a colon between double quotes, and a value that ends in a space between single ones. */
    private void add(String line) {
        boolean isQuoted = line.startsWith("\"");
        int colon = line.indexOf(':', isQuoted ? line.indexOf('"', 1) : 0);
        int equals = line.indexOf('=', isQuoted ? colon : 0);
        if (colon <= (isQuoted ? 1 : 0) || equals < colon || line.startsWith("//") || line.startsWith("#")) {
            return;
        }
        String name = isQuoted ? line.substring(1, colon - 1) : line.substring(0, colon);
        String value = line.substring(equals + 1).stripTrailing();
        boolean hasQuotes = value.length() > 1 && value.startsWith("'") && value.endsWith("'");
        values.put(name, hasQuotes ? value.substring(1, value.length() - 1) : value);
        types.put(name, line.substring(colon + 1, equals));
    }

    /** Empty if it is not set. */
    public String get(String name) {
        return values.getOrDefault(name, "");
    }

    /** None unless the generator has several. */
    List<String> configurations() {
        return ScriptParser.itemsOf(get("CMAKE_CONFIGURATION_TYPES"));
    }

    /** That of the CMake which wrote it, such as {@code 3.25.1}. */
    String version() {
        return get("CMAKE_CACHE_MAJOR_VERSION") + "." + get("CMAKE_CACHE_MINOR_VERSION") + "."
                + get("CMAKE_CACHE_PATCH_VERSION");
    }

    /** The compiler of each language, as the program that it stands for. A preset gives its name, and CMake its path. */
    Map<String, String> compilers() {
        Map<String, String> compilers = new TreeMap<>();
        values.forEach((name, value) -> {
            if (name.matches("CMAKE_[A-Za-z]+_COMPILER")) {
                compilers.put(name, Host.findProgram(value).map(Path::toString).orElse(value));
            }
        });
        return compilers;
    }

    static boolean isOn(String value) {
        return !OFF.matcher(value).matches();
    }

    /** Whether the variable has this value, or as a switch one that means the same. */
    boolean has(String name, String value) {
        return isSwitch(name) ? isOn(get(name)) == isOn(value) : value.equals(values.get(name));
    }

    boolean isSwitch(String name) {
        return "BOOL".equals(types.get(name));
    }

    /** Whether this variable's value is that folder, however it is spelled. */
    boolean names(String variable, Path folder) {
        return !get(variable).isEmpty()
                && Host.canSpell(get(variable))
                && Folders.real(Path.of(get(variable))).equals(Folders.real(folder));
    }

    /** Without the build tool, if that belongs to another generator. */
    Cache forGenerator(String generator) {
        Cache copy = new Cache(new HashMap<>(values), new LinkedHashMap<>(types));
        if (!generator.equals(get("CMAKE_GENERATOR"))) {
            copy.values.remove("CMAKE_MAKE_PROGRAM");
            copy.types.remove("CMAKE_MAKE_PROGRAM");
        }
        return copy;
    }

    /** A script for {@code cmake -C} that gives another directory the same settings, but none of this one's output folders. */
    String asScript() {
        StringBuilder script = new StringBuilder();
        types.forEach((name, type) -> {
            boolean isOwnFolder = get(name).startsWith(get("CMAKE_CACHEFILE_DIR"))
                    && name.matches("(?i).*(OUTPUT|BINARY|BASE_DIR|INSTALL).*");
            if (!type.equals("INTERNAL") && !type.equals("STATIC") && !isOwnFolder) {
                script.append("set(" + quoted(name) + " " + quoted(get(name)) + " CACHE "
                        + (type.equals("UNINITIALIZED") ? "STRING" : type) + " \"\" FORCE)\n");
            }
        });
        return script.toString();
    }

    /** As one argument in CMake's language. */
    static String quoted(Object text) {
        return '"' + text.toString().replaceAll("[\\\\\"$]", "\\\\$0") + '"';
    }
}
