package dev.boostbridge.engine.boost;

import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.text.LineReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code --list_content=HRF}, the only listing that has the text of {@code description} decorators. */
public final class Descriptions {
    private Descriptions() {}

    public static Map<Unit, String> parse(InputStream listing, TestTree tree) throws IOException {
        Map<Unit, String> descriptions = new HashMap<>();
        LineReader lines = new LineReader(listing);
        List<Unit> units = tree.units();
        int next = 1;
        for (String line = lines.next(); line != null && next < units.size(); line = lines.next()) {
            Unit unit = units.get(next);
            String head = " ".repeat(4 * (unit.lineage().size() - 1)) + unit.name() + (unit.enabled() ? "*" : " ");
            if (line.startsWith(head + ": ")) {
                descriptions.put(unit, line.substring(head.length() + 2));
            }
            if (line.startsWith(head)) {
                next++;
            }
        }
        return descriptions;
    }
}
