package dev.boostbridge.engine.boost;

import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spells some children of a suite for one level of Boost's filter, which knows {@code a*}, {@code *z} and {@code *m*}. */
final class SiblingPatterns {
    /** A filter up to this length keeps whole names, so that a person can read it. */
    static final int READABLE_CHARS = 1000;

    // The filter has no escapes: its own signs cannot be spelled, nor control characters.
    private static final Pattern UNSPELLABLE = Pattern.compile("[/,:*]|^[@!+]|\\\\x[0-7]\\p{XDigit}|^$");

    private SiblingPatterns() {}

    static boolean isSpellable(String name) {
        return isWord(name) || !UNSPELLABLE.matcher(name).find();
    }

    /**
     * A quick check that most names pass. Speed matters, since each batch's filter asks about every name in the tree.
     */
    private static boolean isWord(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) != '_' && !Character.isLetterOrDigit(name.charAt(i))) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** The unit's name; or, where that cannot be spelled, the wildcard that matches fewest of its siblings. */
    static String spell(Unit unit) {
        if (isSpellable(unit.name())) {
            return unit.name();
        }
        String[] pieces = UNSPELLABLE.split(unit.name(), -1);
        Map<String, Predicate<String>> candidates = new LinkedHashMap<>();
        for (int i = 0; i < pieces.length; i++) {
            String piece = pieces[i];
            if (i == 0 && !piece.isEmpty()) {
                candidates.put(piece + "*", name -> name.startsWith(piece));
            } else if (i == pieces.length - 1 && !piece.isEmpty()) {
                candidates.put("*" + piece, name -> name.endsWith(piece));
            } else if (!piece.isEmpty()) {
                candidates.put("*" + piece + "*", name -> name.contains(piece));
            }
        }
        return candidates.entrySet().stream()
                .min(Comparator.comparingLong(candidate -> unit.suite().children().stream()
                        .map(Unit::name)
                        .filter(candidate.getValue())
                        .count()))
                .map(Map.Entry::getKey)
                .orElse("*");
    }

    /**
     * Patterns that match the chosen children and no others.
     *
     * @param mayOverreach whether to match a name that cannot be spelled, at the risk of matching siblings
     */
    static Collection<String> matching(Unit suite, List<Unit> chosen, boolean mayOverreach) {
        if (chosen.size() > 1 && chosen.size() == suite.children().size()) {
            return List.of("*");
        }
        List<String> names = new ArrayList<>();
        for (Unit unit : chosen) {
            if (mayOverreach || isSpellable(unit.name())) {
                names.add(spell(unit));
            }
        }
        // A name must not be cut within the escape for a byte.
        if (length(names) < READABLE_CHARS
                || suite.children().stream().anyMatch(unit -> unit.name().contains("\\"))
                || !chosen.stream().allMatch(unit -> isSpellable(unit.name()))) {
            return names;
        }
        Set<Unit> chosenSet = new HashSet<>(chosen);
        List<String> others = suite.children().stream()
                .filter(unit -> !chosenSet.contains(unit))
                .map(Unit::name)
                .toList();
        Collection<String> byStart = beginnings(names, others);
        Collection<String> byEnd = reversed(beginnings(reversed(names), reversed(others)));
        return length(byEnd) < length(byStart) ? byEnd : byStart;
    }

    /** For each name, its shortest beginning that none of the others has. */
    private static Collection<String> beginnings(List<String> names, List<String> others) {
        NavigableSet<String> sorted = new TreeSet<>(others);
        Set<String> patterns = new LinkedHashSet<>();
        for (String name : names) {
            int end = 1 + Math.max(shared(name, sorted.floor(name)), shared(name, sorted.ceiling(name)));
            if (end < name.length() && Character.isLowSurrogate(name.charAt(end))) {
                end++;
            }
            patterns.add(end >= name.length() ? name : name.substring(0, end) + "*");
        }
        return patterns;
    }

    private static int shared(String name, @Nullable String other) {
        int length = 0;
        while (other != null
                && length < Math.min(name.length(), other.length())
                && name.charAt(length) == other.charAt(length)) {
            length++;
        }
        return length;
    }

    private static List<String> reversed(Collection<String> texts) {
        return texts.stream()
                .map(text -> new StringBuilder(text).reverse().toString())
                .toList();
    }

    private static int length(Collection<String> texts) {
        int length = 0;
        for (String text : texts) {
            length += text.length() + 1;
        }
        return length;
    }
}
