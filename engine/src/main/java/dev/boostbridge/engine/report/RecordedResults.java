package dev.boostbridge.engine.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.model.Verdict;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one binary's {@link ResultFiles}. Surefire keeps their order, so few lines are held at a time. */
final class RecordedResults implements Closeable {
    private final BufferedReader lines;
    private final Map<String, String> passedOver = new HashMap<>();
    private final Map<String, Correction> corrections = new HashMap<>();

    /** @param element the failure or the error, as XML */
    record Correction(String attributes, boolean wasSkipped, String element) {}

    RecordedResults(Path folder, String binary) throws IOException {
        try (BufferedReader corrected = open(folder.resolve(binary + ".corrections"))) {
            for (String line = corrected.readLine(); line != null; line = corrected.readLine()) {
                String[] parts = line.split("\t", 4);
                corrections.putIfAbsent(
                        key(parts[0]), new Correction(parts[1], parts[2].equals(Verdict.SKIPPED.name()), parts[3]));
            }
        }
        lines = open(folder.resolve(binary + ".results"));
    }

    private static BufferedReader open(Path file) throws IOException {
        if (!Files.exists(file)) {
            return new BufferedReader(Reader.nullReader());
        }
        BufferedReader lines = new BufferedReader(new InputStreamReader(new FileInputStream(file.toFile()), UTF_8));
        if (!ResultFiles.HEADER.equals(lines.readLine())) {
            lines.close();
            throw new IOException(file + " is of another version");
        }
        return lines;
    }

    Collection<Correction> corrections() {
        return corrections.values();
    }

    @Nullable
    Correction correctionOf(String name) {
        return corrections.isEmpty() ? null : corrections.get(key(name));
    }

    @Nullable
    String attributesOf(String name) throws IOException {
        String wanted = key(name);
        String found = passedOver.remove(wanted);
        while (found == null) {
            String line = lines.readLine();
            if (line == null) {
                return null;
            }
            int tab = line.lastIndexOf('\t');
            String own = key(line.substring(0, tab));
            if (own.equals(wanted)) {
                return line.substring(tab + 1);
            }
            passedOver.putIfAbsent(own, line.substring(tab + 1));
        }
        return found;
    }

    /** Surefire 2 prints braces for parentheses, and JUnit trims names. */
    private static String key(String name) {
        return name.strip().replace('{', '(').replace('}', ')');
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
