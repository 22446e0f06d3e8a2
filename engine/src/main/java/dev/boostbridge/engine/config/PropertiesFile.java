package dev.boostbridge.engine.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.os.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Nested values in a versioned properties file. Jackson's data binding would take longer to load than a test to run. */
public final class PropertiesFile {
    private static final String VERSION = "1";

    private final Properties values;
    private final String prefix;

    private PropertiesFile(Properties values, String prefix) {
        this.values = values;
        this.prefix = prefix;
    }

    public PropertiesFile() {
        this(new Properties(), "");
        put("version", VERSION);
    }

    /** Nothing for a file that is missing, damaged or of another version. */
    public static <T> Optional<T> read(Path file, Function<PropertiesFile, T> decoder) {
        try (InputStream in = Files.newInputStream(file)) {
            PropertiesFile fields = new PropertiesFile(new Properties(), "");
            fields.values.load(in);
            return fields.text("version").equals(VERSION) ? Optional.of(decoder.apply(fields)) : Optional.empty();
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public void write(Path file) {
        StringBuilder text = new StringBuilder();
        // Properties.store would add the date, whose time zone data is slow to load.
        for (String key : new TreeSet<>(values.stringPropertyNames())) {
            text.append(key).append('=');
            values.getProperty(key, "")
                    .chars()
                    .forEach(c -> text.append(
                            c <= ' ' || c > '~' || c == '\\'
                                    ? "\\u" + HexFormat.of().toHexDigits((char) c)
                                    : Character.toString(c)));
            text.append('\n');
        }
        Folders.replace(file, text.toString().getBytes(UTF_8));
    }

    public PropertiesFile at(String key) {
        return new PropertiesFile(values, prefix + key + ".");
    }

    public void put(String key, Object value) {
        values.setProperty(prefix + key, value.toString());
    }

    public <T> void putEach(String key, Collection<T> items, BiConsumer<PropertiesFile, T> encoder) {
        int index = 0;
        for (T item : items) {
            encoder.accept(at(key + "." + index++), item);
        }
        put(key + ".count", index);
    }

    void putList(String key, Collection<?> items) {
        putEach(key, items, (fields, item) -> fields.put("value", item));
    }

    void putMap(String key, Map<String, String> map) {
        putList(key + ".names", map.keySet());
        putList(key + ".values", map.values());
    }

    public Optional<String> optional(String key) {
        return Optional.ofNullable(values.getProperty(prefix + key));
    }

    public String text(String key) {
        return optional(key).orElseThrow(() -> new IllegalArgumentException(prefix + key));
    }

    public Path path(String key) {
        return Path.of(text(key));
    }

    public <T> List<T> each(String key, Function<PropertiesFile, T> decoder) {
        return IntStream.range(0, Integer.parseInt(text(key + ".count")))
                .mapToObj(index -> decoder.apply(at(key + "." + index)))
                .toList();
    }

    List<String> list(String key) {
        return each(key, fields -> fields.text("value"));
    }

    List<Path> paths(String key) {
        return each(key, fields -> fields.path("value"));
    }

    /** For a list that the files of an older release lack. */
    List<Path> pathsIfAny(String key) {
        return values.containsKey(prefix + key + ".count") ? paths(key) : List.of();
    }

    Map<String, String> map(String key) {
        Map<String, String> map = new LinkedHashMap<>();
        list(key + ".names").forEach(name -> map.put(name, text(key + ".values." + map.size() + ".value")));
        return map;
    }
}
