package dev.boostbridge.engine.text;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;

/** Writes JSON into memory as it is told it, for the files that the bridge stores. A field with nothing to say is left out. */
public final class JsonWriter {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final JsonGenerator json;

    private interface Step {
        void take() throws IOException;
    }

    public JsonWriter() {
        try {
            json = Json.FACTORY.createGenerator(bytes).setRootValueSeparator(null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One object with these fields, and a line end. */
    public byte[] line(Runnable fields) {
        bytes.reset();
        object(fields);
        unchecked(json::flush);
        bytes.write('\n');
        return bytes.toByteArray();
    }

    public void object(Runnable fields) {
        unchecked(json::writeStartObject);
        fields.run();
        unchecked(json::writeEndObject);
    }

    public void array(Runnable elements) {
        unchecked(json::writeStartArray);
        elements.run();
        unchecked(json::writeEndArray);
    }

    public void value(String text) {
        unchecked(() -> json.writeString(text));
    }

    public void value(long number) {
        unchecked(() -> json.writeNumber(number));
    }

    /** The next value is that of this field. */
    public JsonWriter field(String name) {
        unchecked(() -> json.writeFieldName(name));
        return this;
    }

    public void text(String name, String text) {
        if (!text.isEmpty()) {
            field(name).value(text);
        }
    }

    public void number(String name, long number) {
        if (number != 0) {
            field(name).value(number);
        }
    }

    public void flag(String name, boolean isSet) {
        if (isSet) {
            unchecked(() -> json.writeBooleanField(name, true));
        }
    }

    public <T> void list(String name, Collection<T> items, Consumer<T> element) {
        if (!items.isEmpty()) {
            field(name).array(() -> items.forEach(element));
        }
    }

    public void texts(String name, Collection<String> texts) {
        list(name, texts, this::value);
    }

    public void row(long... numbers) {
        unchecked(() -> json.writeArray(numbers, 0, numbers.length));
    }

    public void numbers(Map<?, Long> numbers) {
        object(() -> numbers.forEach((key, number) -> field(key.toString()).value(number)));
    }

    /** Memory does not fail as a file does. */
    private static void unchecked(Step step) {
        try {
            step.take();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
