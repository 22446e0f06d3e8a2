package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.model.Checksum;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.FileStamp;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.text.Json;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps what CTest has listed, while that provably stays the same: its files only declare entries, and name each
 * program by a path that exists. A file that includes another, or reads a variable, may say anything the next time.
 */
final class KeptListing {
    private static final String VERSION = "version 1 ";

    private final Path file;
    private final String declarations;
    private final byte[] key;

    /** @param declarations from {@link #declarationsIn} */
    KeptListing(Command listing, String declarations) {
        this.file = listing.directory().resolve("boost-test-entries.json");
        this.declarations = declarations;
        Optional<FileStamp> ctest = Host.findProgram(listing.words().get(0), listing.directory(), listing.environment())
                .flatMap(program -> FileStamp.of(program.toString()));
        key = (VERSION + Checksum.of(List.of(declarations, listing.words(), ctest)) + " " + declarations.length()
                        + "\n")
                .getBytes(UTF_8);
    }

    /** The text of all files that CTest may read in these folders of a build. */
    static String declarationsIn(Collection<Path> folders) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path folder : folders) {
            Path tests = folder.resolve(CTestListing.TEST_FILE);
            text.append(Files.exists(tests) ? new String(Files.readAllBytes(tests), UTF_8) : "")
                    .append('\0');
        }
        return text.toString();
    }

    Optional<JsonNode> read() {
        try {
            byte[] bytes = Files.readAllBytes(file);
            return Arrays.mismatch(bytes, key) == key.length
                    ? Optional.of(Json.read(bytes, key.length)).filter(this::isCertain)
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Parses a new answer of CTest's, and keeps it if it will stay true. */
    JsonNode keep(byte[] json) throws IOException {
        JsonNode listing = Json.read(json, 0);
        if (isCertain(listing)) {
            Folders.replace(
                    file,
                    ByteBuffer.allocate(key.length + json.length)
                            .put(key)
                            .put(json)
                            .array());
        }
        return listing;
    }

    private boolean isCertain(JsonNode listing) {
        Set<String> programs = new HashSet<>();
        listing.path("tests")
                .forEach(test -> programs.add(test.path("command").path(0).asText()));
        return listing.has("tests")
                && Stream.of("include(", "discover_tests(", "$").noneMatch(declarations::contains)
                && programs.stream()
                        .allMatch(program -> new File(program).isAbsolute()
                                && new File(program).isFile()
                                && declarations.contains(" \"" + program + "\""));
    }
}
