package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.boost.Text;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.process.Child;
import dev.boostbridge.engine.process.Supervisor;
import dev.boostbridge.engine.verdict.Excerpt;
import dev.boostbridge.engine.verdict.Exit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Asks binaries for their trees. */
public final class Lister {
    private static final Duration GLANCE = Duration.ofMillis(100);

    private final Supervisor supervisor;
    private final Duration limit;

    public Lister(Supervisor supervisor, Settings settings) {
        this.supervisor = supervisor;
        this.limit = settings.listTimeout();
    }

    /** Reads a listing that Boost has written to a file. */
    public interface Reading<T> {
        T from(Path listing) throws IOException;
    }

    /** Throws a {@link BridgeException} that names the binary, the cause and the way out. */
    public <T> T list(Binary binary, String format, Reading<T> reading) {
        try {
            Diagnosis.beforeStart(binary).ifPresent(cause -> {
                throw new BridgeException(cause);
            });
            return reading.from(write(binary, format));
        } catch (BridgeException e) {
            throw failure(binary, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw failure(binary, Diagnosis.foreign(binary).orElse(e.toString()));
        }
    }

    private Path write(Binary binary, String format) throws IOException {
        Path listing = supervisor.newFile(".list");
        Path output = supervisor.newFile(".out");
        long deadline = System.nanoTime() + limit.toNanos();
        try (Child child = supervisor.start(Command.listing(binary, format, listing), output)) {
            while (!child.waitFor(GLANCE)) {
                if (System.nanoTime() - deadline > 0) {
                    Diagnosis.tooOld(binary).ifPresent(cause -> {
                        throw new BridgeException(cause);
                    });
                    throw new BridgeException("listing its tests timed out after " + Times.spell(limit)
                            + ". If it needs that long to start, raise " + Setting.LIST_TIMEOUT.key()
                            + Excerpt.of(OutputFile.tail(output)));
                }
                if (Files.size(listing) > Limits.LISTING_BYTES) {
                    throw new BridgeException("its listing is larger than " + (Limits.LISTING_BYTES >> 20)
                            + " MB, the limit. Split the binary");
                }
            }
            String head = head(listing);
            // A bad exit code after a whole listing, as from a leak, will show again after the cases.
            if (format.equals("DOT") && !head.contains("digraph G {")) {
                throw new BridgeException(Diagnosis.afterListing(
                        binary, new Exit(child.exitCode(), head.strip()), OutputFile.tail(output)));
            }
            return listing;
        }
    }

    static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Text.decode(in.readNBytes(4096));
        }
    }

    private static BridgeException failure(Binary binary, String cause) {
        return new BridgeException(
                "Cannot run " + binary.executable() + ": " + cause + (cause.contains("\n") ? "" : "."));
    }
}
