package dev.boostbridge.engine.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Likeness;
import dev.boostbridge.engine.text.Json;
import dev.boostbridge.engine.text.SourceText;
import dev.boostbridge.engine.text.Text;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One table of boost-test.toml. Whatever is wrong in it is refused in one line, with its place. */
final class TomlTable {
    private final Path file;
    private final List<String> lines;
    private final JsonNode values;
    private final JsonNode spellings;
    private final int firstLine;

    private TomlTable(Path file, List<String> lines, JsonNode values, JsonNode spellings, int firstLine) {
        this.file = file;
        this.lines = lines;
        this.values = values;
        this.spellings = spellings;
        this.firstLine = firstLine;
    }

    static TomlTable read(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            String text = SourceText.decode(bytes);
            // Notepad calls this "ANSI".
            text = text.indexOf('\uFFFD') < 0
                    ? text
                    : new String(bytes, Charset.forName("windows-1252")).replace("\r\n", "\n");
            try {
                return new TomlTable(
                        file, text.lines().toList(), parse(text), parse(TomlSpelling.withValuesQuoted(text)), 0);
            } catch (JsonProcessingException e) {
                int line = e.getLocation() == null
                        ? 1
                        : Math.max(1, e.getLocation().getLineNr());
                boolean hasBackslash = text.lines().skip(line - 1L).limit(1).anyMatch(wrong -> wrong.contains("\\"));
                throw BridgeException.usage(file + ":" + line + ": this is not TOML: "
                        + e.getOriginalMessage().lines().findFirst().orElse("") + ". "
                        + (hasBackslash
                                ? "Write a path with / or in single quotes."
                                : "A line reads key = \"text\", and no key may stand twice."));
            }
        } catch (IOException e) {
            throw new BridgeException("Cannot read " + file, e);
        }
    }

    private static JsonNode parse(String text) throws IOException {
        try (JsonParser parser = new com.fasterxml.jackson.dataformat.toml.TomlFactory().createParser(text)) {
            return Json.read(parser);
        }
    }

    Set<String> keys() {
        Set<String> keys = new LinkedHashSet<>();
        values.fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    boolean has(String key) {
        return values.has(key);
    }

    boolean hasArray(String key) {
        return values.path(key).isArray();
    }

    void allowOnly(List<String> known) {
        for (String key : keys()) {
            if (!known.contains(key)) {
                throw wrong(
                        key,
                        "there is no key " + key + " here. The nearest is "
                                + Likeness.ranked(key, known, name -> name).get(0) + ".");
            }
        }
    }

    /** A number, a date or a truth value counts as the text that the user has written. */
    Optional<String> text(String key) {
        if (has(key) && !values.path(key).isValueNode()) {
            throw wrong(key, key + " takes one value, such as \"text\".");
        }
        return Optional.ofNullable(spellings.get(key)).map(JsonNode::asText);
    }

    /** As {@link #text}, but a number is in plain decimal digits. */
    String decimal(String key) {
        return values.path(key).asText();
    }

    String required(String key) {
        return text(key)
                .filter(text -> !text.isBlank())
                .orElseThrow(() -> wrong(key, "this table needs " + key + " = \"...\"."));
    }

    /** A backslash between double quotes may have become a control character. */
    String pathIn(String key, String text) {
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw wrong(key, key + " has a control character. Write a path with / or in single quotes.");
        }
        return text.replace('\\', '/');
    }

    List<String> words(String key) {
        List<String> words = new ArrayList<>();
        for (JsonNode word : spellings.path(key)) {
            words.add(word.isValueNode() ? word.asText() : "\0");
        }
        if ((has(key) && !hasArray(key)) || words.stream().anyMatch(word -> word.contains("\0"))) {
            throw wrong(key, key + " takes a list of words, such as [\"one\", \"two\"]. No shell splits them.");
        }
        return words;
    }

    TomlTable table(String key) {
        if (has(key) && !values.path(key).isObject()) {
            throw wrong(key, key + " takes a table, such as " + key + " = { NAME = \"value\" }.");
        }
        return new TomlTable(file, lines, values.path(key), spellings.path(key), lineOf(key, firstLine));
    }

    Map<String, String> texts(String key) {
        TomlTable table = table(key);
        Map<String, String> texts = new TreeMap<>();
        table.keys().forEach(name -> texts.put(name, table.text(name).orElseThrow()));
        return texts;
    }

    /** An element that is only a text stands for a table with that one key. */
    List<TomlTable> tables(String key, String shortKey) {
        if (has(key) && !hasArray(key)) {
            throw wrong(key, key + " takes a list of tables. Write [[" + key + "]] above each.");
        }
        List<TomlTable> tables = new ArrayList<>();
        int line = lineOf(key, firstLine);
        for (int i = 0; i < values.path(key).size(); i++) {
            tables.add(new TomlTable(
                    file,
                    lines,
                    asTable(values.path(key).path(i), shortKey),
                    asTable(spellings.path(key).path(i), shortKey),
                    line));
            line = lines.get(line).strip().startsWith("[[") ? lineOf(key, line + 1) : line;
        }
        return tables;
    }

    private static JsonNode asTable(JsonNode element, String shortKey) {
        return element.isObject()
                ? element
                : JsonNodeFactory.instance.objectNode().set(shortKey, element);
    }

    String placeOf(String key) {
        return file + ":" + (1 + (has(key) ? lineOf(key, firstLine) : firstLine));
    }

    BridgeException wrong(String key, String what) {
        return BridgeException.usage(
                placeOf(key) + ": " + Text.decode(what.getBytes(UTF_8)).replace("\n", " "));
    }

    /** The parser keeps no places, so the key is looked for in the text. Counts from 0. */
    private int lineOf(String key, int from) {
        Pattern spelling = Pattern.compile("^[^#]*?(?<![\\w-])[\"']?" + Pattern.quote(key) + "[\"']?\\s*[=.\\]]");
        return IntStream.range(from, lines.size())
                .filter(line -> spelling.matcher(lines.get(line)).find())
                .findFirst()
                .orElse(firstLine);
    }
}
