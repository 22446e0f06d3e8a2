package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A build directory's {@code CMakeCache.txt}.
 *
 * @param switches the names of its variables of type {@code BOOL}
 */
public record Cache(Map<String, String> values, List<String> switches) {
    /** Empty where nothing is configured. */
    public static Cache read(Path buildDirectory) {
        Cache cache = new Cache(new HashMap<>(), new ArrayList<>());
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                new FileInputStream(buildDirectory.resolve("CMakeCache.txt").toFile()), UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                int colon = line.indexOf(':');
                int equals = line.indexOf('=');
                if (colon > 0 && equals > colon && !line.startsWith("//") && !line.startsWith("#")) {
                    cache.values.put(line.substring(0, colon), line.substring(equals + 1));
                    if (line.startsWith("BOOL=", colon + 1)) {
                        cache.switches.add(line.substring(0, colon));
                    }
                }
            }
        } catch (IOException e) {
            cache.values.clear();
        }
        return cache;
    }

    /** The words that start a cross-compiled program which no CTest entry names. */
    List<String> emulator() {
        String emulator = values.getOrDefault("CMAKE_CROSSCOMPILING_EMULATOR", "");
        return emulator.isEmpty() ? List.of() : List.of(emulator.split(";", -1));
    }
}
