package dev.boostbridge.engine.select;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.Likeness;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the names that a typo may have meant. */
final class Suggestions {
    private static final int SHOWN = 5;

    private static final Pattern SAMPLE = Pattern.compile("_\\d+");

    private Suggestions() {}

    static List<String> nearest(String typed, List<TestModule> modules) {
        String text = typed.startsWith("@") ? typed : typed.substring(typed.indexOf('#') + 1);
        int levels = text.split("/", -1).length;
        boolean wantsSamples =
                SAMPLE.matcher(text.substring(text.lastIndexOf('/') + 1)).matches();
        Map<String, String> candidates = new LinkedHashMap<>();
        for (TestModule module : modules) {
            for (Unit unit : module.tree().units()) {
                if (text.startsWith("@")) {
                    module.ownLabelsOf(unit).forEach(label -> candidates.put("@" + label, "@" + label));
                } else if (!unit.isMaster()
                        && (wantsSamples || !SAMPLE.matcher(unit.name()).matches())) {
                    List<Unit> lineage = unit.lineage();
                    String ending = lineage.subList(Math.max(0, lineage.size() - levels), lineage.size()).stream()
                            .map(Unit::name)
                            .collect(joining("/"));
                    candidates.put((typed.contains("#") ? module.id() + "#" : "") + unit.path(), ending);
                }
            }
        }
        List<String> ranked = Likeness.ranked(text, candidates.keySet(), name -> candidates.getOrDefault(name, name));
        return ranked.subList(0, Math.min(SHOWN, ranked.size()));
    }
}
