package dev.boostbridge.engine.journal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * When a run took place, by times that no later run falls behind. They are read from the two ends of its journal alone,
 * since every run asks for them.
 *
 * @param last the time of its latest event so far
 * @param lead what has been added to the clock's times
 */
public record Span(long start, long last, long lead) {
    // No text can look like these, since its quotes are escaped.
    private static final Pattern TIME = Pattern.compile(",\"at\":(\\d{1,15})[,}]");
    private static final Pattern HEADER =
            Pattern.compile("\\{\"event\":\"RunStarted\".*?,\"at\":(\\d{1,15})(?:,\"lead\":(\\d{1,15}))?[,}]");
    private static final int WINDOW = 256;

    /** A journal without a header goes by its name. */
    static Span of(Journal journal) {
        long named = Long.parseLong(journal.run().substring(0, journal.run().indexOf('-')));
        try (RandomAccessFile file = new RandomAccessFile(journal.file().toFile(), "r")) {
            Matcher header = HEADER.matcher(textOf(file, 0, WINDOW));
            if (header.lookingAt()) {
                long start = Long.parseLong(header.group(1));
                long lead = header.group(2) == null ? 0 : Long.parseLong(header.group(2));
                return new Span(start + lead, Math.max(start, lastTimeIn(file)) + lead, lead);
            }
        } catch (IOException e) {
            // Whoever reads its events reports the loss.
        }
        return new Span(named, named, 0);
    }

    /**
     * The lead of a new run. Runs that overlap have the same, so that their verdicts keep their order.
     *
     * @param start may lie before now, since a Maven module's run is dated by its whole build
     */
    public static long leadAfter(List<Path> workDirectories, long start, long now) {
        long lead = 0;
        for (Path folder : workDirectories) {
            for (Journal journal : Journal.allIn(folder)) {
                Span span = of(journal);
                lead = Math.max(lead, span.last() < now ? 0 : span.last() + 1 - start);
                if (span.lead() > lead && journal.hasLivingOwner()) {
                    lead = span.lead();
                }
            }
        }
        return lead;
    }

    private static long lastTimeIn(RandomAccessFile file) throws IOException {
        // The windows overlap, so that none cuts a time in two.
        for (long end = file.length(); end > 0; end -= WINDOW / 2) {
            long last = -1;
            for (Matcher time = TIME.matcher(textOf(file, Math.max(0, end - WINDOW), WINDOW)); time.find(); ) {
                last = Long.parseLong(time.group(1));
            }
            if (last >= 0) {
                return last;
            }
        }
        return 0;
    }

    private static String textOf(RandomAccessFile file, long from, int most) throws IOException {
        byte[] bytes = new byte[most];
        file.seek(from);
        return new String(bytes, 0, Math.max(0, file.read(bytes)), ISO_8859_1);
    }
}
