package dev.boostbridge.engine;

import dev.boostbridge.engine.journal.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;

/** A checked-in journal that has every kind of event, with the source that it speaks of. */
public final class FixedRun {
    public static final Path FOLDER = Path.of("src/test/resources/fixed-run");
    public static final Path RELEASED = Path.of("src/test/resources/release-0.2.0");

    private FixedRun() {}

    public static Journal in(Path directory) throws IOException {
        return copy(FOLDER.resolve("journal.jsonl"), directory);
    }

    /** The same run, in version 1 of the format. */
    public static Journal releasedIn(Path directory) throws IOException {
        return copy(RELEASED.resolve("every-event.jsonl"), directory);
    }

    private static Journal copy(Path journal, Path directory) throws IOException {
        Files.createDirectories(directory.resolve(".git"));
        Files.setLastModifiedTime(
                Files.copy(
                        FOLDER.resolve("shop.cpp"), directory.resolve("shop.cpp"), StandardCopyOption.REPLACE_EXISTING),
                FileTime.fromMillis(0));
        return new Journal(Files.writeString(
                directory.resolve(journal.getFileName()),
                Files.readString(journal).replace("/shop/", directory + "/")));
    }
}
