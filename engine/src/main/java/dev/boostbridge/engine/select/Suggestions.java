package dev.boostbridge.engine.select;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the names that a typo may have meant. */
public final class Suggestions {
    private static final int SHOWN = 5;
    private static final int COMPARED_CHARS = 60;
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
        List<String> ranked = byLikeness(text, candidates.keySet(), name -> candidates.getOrDefault(name, name));
        return ranked.subList(0, Math.min(SHOWN, ranked.size()));
    }

    public static List<String> byLikeness(String typed, Collection<String> names, UnaryOperator<String> comparedPart) {
        Map<String, Integer> distances = new HashMap<>();
        names.forEach(name -> distances.put(name, distance(comparable(typed), comparable(comparedPart.apply(name)))));
        return names.stream()
                .sorted(Comparator.comparing(name -> distances.getOrDefault(name, 0)))
                .toList();
    }

    private static String comparable(String name) {
        return name.substring(Math.max(0, name.length() - COMPARED_CHARS)).toLowerCase(Locale.ROOT);
    }

    /** Levenshtein's: how many letters must be added, removed or changed. */
    private static int distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 0; i < one.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < other.length(); j++) {
                int changed = diagonal + (one.charAt(i) == other.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(changed, 1 + Math.min(row[j], row[j + 1]));
            }
        }
        return row[other.length()];
    }
}
