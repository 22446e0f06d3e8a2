package dev.boostbridge.engine.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.zip.CRC32;

/** Tells texts apart without keeping them. It guards against chance, not against a forger. */
public final class Checksum {
    private Checksum() {}

    public static long of(Iterable<?> items) {
        CRC32 sum = new CRC32();
        for (Object item : items) {
            sum.update(item.toString().getBytes(UTF_8));
            sum.update(0);
        }
        return sum.getValue();
    }
}
