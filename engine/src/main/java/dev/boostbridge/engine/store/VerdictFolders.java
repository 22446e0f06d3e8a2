package dev.boostbridge.engine.store;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.history.BinaryHistory;
import dev.boostbridge.engine.history.History;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Takes over the folders {@code verdicts} and {@code durations} of version 0.1.0. Each has a file for a binary, with a
 * header and then a line for a case: a value, a space and its path. A pass there proves nothing of the inputs.
 */
final class VerdictFolders {
    private static final List<String> KINDS = List.of("verdicts", "durations");

    private VerdictFolders() {}

    static List<Path> foldersIn(Path workDirectory) {
        return KINDS.stream()
                .map(workDirectory::resolve)
                .filter(Files::isDirectory)
                .toList();
    }

    static void fold(Path folder, History history) {
        String kind = String.valueOf(folder.getFileName());
        for (File file :
                requireNonNullElse(folder.toFile().listFiles((parent, name) -> name.endsWith(".txt")), new File[0])) {
            BinaryHistory binary = history.of(file.getName().replaceFirst("\\.txt$", ""));
            long at = file.lastModified();
            try (BufferedReader lines = Files.newBufferedReader(file.toPath())) {
                if (!("boost-test " + kind + " 1").equals(lines.readLine())) {
                    throw new IOException("it is of another version");
                }
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    String[] parts = line.split(" ", 2);
                    if (kind.equals("verdicts")) {
                        binary.update(parts[1], known -> known.judged(!parts[0].matches("0|\\d+:\\p{XDigit}+"), at));
                    } else {
                        binary.update(
                                parts[1], known -> known.micros() == 0 ? known.timed(Long.parseLong(parts[0])) : known);
                    }
                }
            } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
                history.noteLoss(kind.equals("verdicts") ? at : 0);
            }
        }
    }
}
