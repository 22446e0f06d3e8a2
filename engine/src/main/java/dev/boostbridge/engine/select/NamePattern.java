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

    NamePattern(String text) {
        canonical = canonical(text);
        pieces = Stream.of(text.split("\\*", -1)).map(NamePattern::canonical).toList();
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
        return pieces.size() == 1 ? names(name) : fitsWildcards(canonical(name));
    }

    private boolean fitsWildcards(String name) {
        String last = pieces.get(pieces.size() - 1);
        int position = name.startsWith(pieces.get(0)) ? pieces.get(0).length() : -1;
        for (int i = 1; i < pieces.size() - 1 && position >= 0; i++) {
            int found = name.indexOf(pieces.get(i), position);
            position = found < 0 ? -1 : found + pieces.get(i).length();
        }
        return position >= 0 && name.length() - last.length() >= position && name.endsWith(last);
    }
}
