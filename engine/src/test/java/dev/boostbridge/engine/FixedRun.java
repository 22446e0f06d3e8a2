package dev.boostbridge.engine;

import dev.boostbridge.engine.journal.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;

/** A checked-in journal of version 1 that has every kind of event, with the source that it speaks of. */
public final class FixedRun {
    public static final Path FOLDER = Path.of("src/test/resources/fixed-run");

    private FixedRun() {}

    public static Journal in(Path directory) throws IOException {
        Files.createDirectories(directory.resolve(".git"));
        Files.setLastModifiedTime(
                Files.copy(FOLDER.resolve("shop.cpp"), directory.resolve("shop.cpp")), FileTime.fromMillis(0));
        return new Journal(Files.writeString(
                directory.resolve("journal.jsonl"),
                Files.readString(FOLDER.resolve("journal.jsonl")).replace("/shop/", directory + "/")));
    }
}
