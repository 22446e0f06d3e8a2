package dev.boostbridge.engine.cmake;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.text.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;

/** A JSON object that the bridge keeps in a build directory, and can make anew. */
record KeptFile(String name, int version) {
    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** A missing node if the file is absent, damaged or of another version. */
    JsonNode read(Path buildDirectory) {
        try {
            JsonNode json = Json.read(buildDirectory.resolve(name));
            return json.path("version").asInt() == version ? json : MissingNode.getInstance();
        } catch (IOException e) {
            return MissingNode.getInstance();
        }
    }

    void write(Path buildDirectory, Fields fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = Json.FACTORY.createGenerator(bytes)) {
            json.writeStartObject();
            json.writeNumberField("version", version);
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new BridgeException("Cannot write " + buildDirectory.resolve(name), e);
        }
        Folders.replace(buildDirectory.resolve(name), bytes.toByteArray());
    }

    static void writeTexts(JsonGenerator json, String field, Collection<String> texts) throws IOException {
        json.writeArrayFieldStart(field);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }
}
