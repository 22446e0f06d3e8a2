package dev.boostbridge.engine.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads JSON into Jackson's tree. Its {@code ObjectMapper} would take longer to load than a test to run. */
public final class Json {
    public static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    public static JsonNode read(Path file) throws IOException {
        return read(Files.readAllBytes(file), 0);
    }

    public static JsonNode read(byte[] bytes, int from) throws IOException {
        try (JsonParser parser = FACTORY.createParser(bytes, from, bytes.length - from)) {
            return read(parser);
        }
    }

    public static JsonNode read(String text) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return read(parser);
        }
    }

    public static JsonNode read(JsonParser parser) throws IOException {
        return parser.nextToken() == null ? MissingNode.getInstance() : node(parser);
    }

    /** The elements of an array, or one text alone. */
    public static List<String> texts(JsonNode node) {
        List<String> texts = new ArrayList<>();
        for (JsonNode element : node.isTextual() ? List.of(node) : node) {
            texts.add(element.asText());
        }
        return texts;
    }

    public static <T> List<T> each(JsonNode array, Function<JsonNode, T> reader) {
        List<T> items = new ArrayList<>(array.size());
        array.forEach(item -> items.add(reader.apply(item)));
        return items;
    }

    /** The fields of an object, in their order. */
    public static <K, V> Map<K, V> map(JsonNode object, Function<String, K> key, Function<JsonNode, V> value) {
        Map<K, V> map = new LinkedHashMap<>();
        object.properties().forEach(field -> map.put(key.apply(field.getKey()), value.apply(field.getValue())));
        return map;
    }

    private static JsonNode node(JsonParser parser) throws IOException {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            ObjectNode object = nodes.objectNode();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                object.set(name, node(parser));
            }
            return object;
        }
        if (token == JsonToken.START_ARRAY) {
            ArrayNode array = nodes.arrayNode();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(node(parser));
            }
            return array;
        }
        if (token == JsonToken.VALUE_NUMBER_INT && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
            return nodes.numberNode(parser.getLongValue());
        }
        if (token.isBoolean()) {
            return nodes.booleanNode(token == JsonToken.VALUE_TRUE);
        }
        // Other numbers stay text, which converts on demand.
        return token == JsonToken.VALUE_NULL ? nodes.nullNode() : nodes.textNode(parser.getText());
    }
}
