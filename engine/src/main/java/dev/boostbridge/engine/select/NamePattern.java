package dev.boostbridge.engine.select;

import dev.boostbridge.engine.text.Text;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Matches one level of a path, whether that is written as in C++, as Boost lists it or as a report shows it. */
final class NamePattern {
    private static final Pattern MSVCS_WORDS =
            Pattern.compile("(?<![A-Za-z0-9])(class|struct|enum|union) (?=[A-Za-z`])| __ptr64|__cdecl");

    private final String canonical;
    private final List<String> pieces;
    private final boolean hasWildcards;

    NamePattern(String text) {
        canonical = canonical(text);
        pieces = Stream.of(text.split("\\*", -1)).map(NamePattern::canonical).toList();
        hasWildcards = hasWildcards(text);
    }

    static boolean hasWildcards(String text) {
        return text.contains("*") || text.contains("?");
    }

    /** Boost turns its filter's signs into underscores; compilers space types differently; Surefire 2 prints braces for parentheses. */
    static String canonical(String spelt) {
        String name = Text.asLatin1(spelt.indexOf('<') < 0 ? spelt : withoutMsvcsWords(spelt));
        StringBuilder canonical = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            switch (c) {
                case ':', '*', '@', '+', '!', '/', ',' -> canonical.append('_');
                case '{' -> canonical.append('(');
                case '}' -> canonical.append(')');
                case ' ' -> {}
                default -> canonical.append(c);
            }
        }
        return canonical.toString();
    }

    private static String withoutMsvcsWords(String name) {
        return MSVCS_WORDS
                .matcher(name)
                .replaceAll("")
                .replace("__int64", "long long")
                .replace("`anonymous namespace'", "(anonymous namespace)");
    }

    /** A star that is part of the name, as in {@code is_small<char*>}, is no wildcard. */
    boolean spells(String name) {
        return name.equals(canonical) || canonical(name).equals(canonical);
    }

    /** Whether it stands for the name without wildcards; a template's name stands for all its types. */
    boolean names(String name) {
        return pieces.size() == 1
                && (spells(name) || (name.startsWith(canonical) && name.startsWith("<", canonical.length())));
    }

    boolean matches(String name) {
        return hasWildcards ? fitsWildcards(canonical(name)) : names(name);
    }

    private boolean fitsWildcards(String name) {
        String first = pieces.get(0);
        String last = pieces.get(pieces.size() - 1);
        if (!standsAt(first, name, 0)) {
            return false;
        }
        if (pieces.size() == 1) {
            return name.length() == first.length() || name.startsWith("<", first.length());
        }
        int position = first.length();
        for (String piece : pieces.subList(1, pieces.size() - 1)) {
            while (position <= name.length() && !standsAt(piece, name, position)) {
                position++;
            }
            position += piece.length();
        }
        return name.length() - last.length() >= position && standsAt(last, name, name.length() - last.length());
    }

    /** A question mark stands for any one letter. */
    private static boolean standsAt(String piece, String name, int start) {
        if (start + piece.length() > name.length()) {
            return false;
        }
        for (int i = 0; i < piece.length(); i++) {
            if (piece.charAt(i) != '?' && piece.charAt(i) != name.charAt(start + i)) {
                return false;
            }
        }
        return true;
    }
}
