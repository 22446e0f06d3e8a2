package dev.boostbridge.engine.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the words that a typo may have meant. */
public final class Likeness {
    private static final int COMPARED_CHARS = 60;

    private Likeness() {}

    /** The likeliest first: those that have the typed word in them, and then those that are spelt most alike. */
    public static List<String> ranked(String typed, Collection<String> names, UnaryOperator<String> comparedPart) {
        Predicate<String> hasWord =
                holding(typed.substring(typed.lastIndexOf('/') + 1).replaceAll("^\\W+|\\*+$", ""));
        Map<String, Integer> ranks = new HashMap<>();
        for (String name : names) {
            String part = comparedPart.apply(name);
            ranks.put(
                    name,
                    distance(comparable(typed), comparable(part)) + (hasWord.test(part) ? 0 : COMPARED_CHARS + 1));
        }
        return names.stream()
                .sorted(Comparator.comparing(name -> ranks.getOrDefault(name, 0)))
                .toList();
    }

    /** One or two letters are part of most names, so they count only as a word of their own. */
    private static Predicate<String> holding(String word) {
        String quoted = Pattern.quote(word);
        Pattern pattern = Pattern.compile(
                word.length() > 2 ? quoted : "(?<!\\p{L})" + quoted + "(?!\\p{L})", Pattern.CASE_INSENSITIVE);
        return name -> !word.isEmpty() && pattern.matcher(name).find();
    }

    /** Whether it is another word, but within two letters of this one. */
    public static boolean misspells(String typed, String name) {
        return !typed.equals(name) && distance(comparable(typed), comparable(name)) <= Math.min(2, name.length() / 4);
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
