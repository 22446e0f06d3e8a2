package dev.boostbridge.engine.model;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Base64;
import java.util.Collection;
import java.util.stream.IntStream;

/**
 * A set of names, in four bytes for each. Rarely it claims a name that it lacks, but it never denies one that it has.
 *
 * @param encoded the hashes in Base64
 */
public record NameHashes(String encoded) {
    /** Takes the {@link String#hashCode} of each name. */
    public static NameHashes of(IntStream hashes) {
        int[] all = hashes.toArray();
        ByteBuffer bytes = ByteBuffer.allocate(all.length * Integer.BYTES);
        bytes.asIntBuffer().put(all);
        return new NameHashes(Base64.getEncoder().encodeToString(bytes.array()));
    }

    public boolean mayHaveAll(Collection<String> names) {
        try {
            IntBuffer hashes =
                    ByteBuffer.wrap(Base64.getDecoder().decode(encoded)).asIntBuffer();
            return names.stream()
                    .allMatch(
                            name -> IntStream.range(0, hashes.limit()).anyMatch(i -> hashes.get(i) == name.hashCode()));
        } catch (IllegalArgumentException e) {
            // It comes from a damaged file, and so may have had any.
            return true;
        }
    }
}
