package dev.boostbridge.maven;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Launch;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One {@code <binary>} element. Maven fills the fields. */
public final class BinaryConfig {
    @Nullable
    String path;

    List<@Nullable String> args = List.of();
    List<@Nullable String> options = List.of();

    @Nullable
    File workingDirectory;

    Map<String, @Nullable String> environment = Map.of();
    List<@Nullable String> wrapper = List.of();

    /** Maven calls this for the short form, {@code <binary>build/tests</binary>}. */
    public void set(String shortForm) {
        path = shortForm;
    }

    Configuration.BinarySpec toSpec(Path baseDirectory) {
        if (path == null || path.isBlank()) {
            throw new BridgeException("A <binary> has no <path>. Give the executable's path, or a glob.");
        }
        Path directory = workingDirectory == null ? baseDirectory : workingDirectory.toPath();
        return new Configuration.BinarySpec(
                path, new Launch(words(options), words(args), directory, values(environment), words(wrapper)));
    }

    /** Maven gives null for an empty element. */
    private static List<String> words(List<@Nullable String> elements) {
        return elements.stream().map(word -> requireNonNullElse(word, "")).toList();
    }

    static Map<String, String> values(Map<String, @Nullable String> elements) {
        Map<String, String> values = new TreeMap<>();
        elements.forEach((name, value) -> values.put(name, requireNonNullElse(value, "")));
        return values;
    }
}
