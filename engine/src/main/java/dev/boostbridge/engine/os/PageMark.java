package dev.boostbridge.engine.os;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells the page of a run from the user's own files. */
public final class PageMark {
    // The pages of all releases have these words before their titles.
    private static final String MARK =
            "content=\"default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'\">\n<title>";
    private static final int OPENING_BYTES = 1024;

    private PageMark() {}

    public static boolean isOn(Path file) {
        return openingOf(file).contains(MARK);
    }

    public static boolean hasTitle(Path file, String title) {
        return openingOf(file).contains(MARK + title + "<");
    }

    private static String openingOf(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(OPENING_BYTES), ISO_8859_1).replace("\r", "");
        } catch (IOException e) {
            return "";
        }
    }
}
