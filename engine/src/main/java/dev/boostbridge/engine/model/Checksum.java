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

    /** Quick enough for very many short texts. Unlike a text's hash code, it differs for "Aa" and "BB". */
    static long ofName(String name) {
        long sum = 0;
        for (int i = 0; i < name.length(); i++) {
            sum = (sum ^ name.charAt(i)) * 0x100000001B3L;
        }
        return sum;
    }

    /** Each bit of both numbers bears on all 64 of the result. */
    public static long mix(long one, long other) {
        return scramble(scramble(one) ^ other);
    }

    private static long scramble(long number) {
        long mixed = (number ^ (number >>> 31)) * 0xBF58476D1CE4E5B9L + 1;
        mixed = (mixed ^ (mixed >>> 29)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 32);
    }
}
