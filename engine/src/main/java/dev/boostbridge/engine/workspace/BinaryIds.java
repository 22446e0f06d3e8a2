package dev.boostbridge.engine.workspace;

import static java.util.stream.Collectors.groupingBy;

import dev.boostbridge.engine.model.Binary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Gives binaries the names that stand for them in reports: ASCII identifiers, distinct even where case is ignored. */
final class BinaryIds {
    private BinaryIds() {}

    static List<Binary> assign(List<Binary> binaries) {
        Map<String, List<Binary>> namesakes = binaries.stream()
                .collect(groupingBy(binary -> identifier(binary.id()).toLowerCase(Locale.ROOT)));
        Set<String> taken = new HashSet<>();
        List<Binary> named = new ArrayList<>();
        for (Binary binary : binaries) {
            List<Binary> rivals = namesakes.getOrDefault(identifier(binary.id()).toLowerCase(Locale.ROOT), List.of());
            String base = identifier(distinguishingFolders(binary, rivals) + binary.id());
            String id = base;
            for (int number = 2; !taken.add(id.toLowerCase(Locale.ROOT)); number++) {
                id = base + "_" + number;
            }
            named.add(binary.withId(id));
        }
        return named;
    }

    /** The folders below the one that holds all of the rivals. */
    private static String distinguishingFolders(Binary binary, List<Binary> rivals) {
        StringBuilder folders = new StringBuilder();
        for (Path folder = binary.executable().getParent();
                folder != null && !holdsAll(folder, rivals);
                folder = folder.getParent()) {
            folders.insert(0, folder.getFileName() + "_");
        }
        return folders.toString();
    }

    private static boolean holdsAll(Path folder, List<Binary> binaries) {
        return binaries.stream().allMatch(binary -> binary.executable().startsWith(folder));
    }

    private static String identifier(String name) {
        return name.replaceAll("\\W", "_").replaceFirst("^(?=\\d)", "_");
    }
}
