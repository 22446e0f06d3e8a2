package dev.boostbridge.engine.select;

import dev.boostbridge.engine.source.SourceTree;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One item of {@code -Dtest}.
 *
 * @param text without its {@code !}
 */
public record Term(String text, boolean excludes, Kind kind) {
    private static final Pattern PLACE =
            Pattern.compile("(?s)(.*?)(?::(\\d{1,9})(?::\\d+)?|\\((\\d{1,9})(?:,\\d+)?\\))?\\z");
    private static final Pattern WITH_ENDING = Pattern.compile("(?s)[^*]*\\.[\\w+]+");

    /** How the text is read. */
    public enum Kind {
        /** As a user types it. */
        PATTERN,
        /** As {@code binary#path}, letter for letter. */
        EXACT,
        /** The same, but a disabled unit stays so. */
        EXACT_UNNAMED
    }

    public Term(String text, boolean excludes) {
        this(text, excludes, Kind.PATTERN);
    }

    public static Term exactly(String binary, String path, boolean isNamed) {
        return new Term(binary + "#" + path, false, isNamed ? Kind.EXACT : Kind.EXACT_UNNAMED);
    }

    private static Term of(String item) {
        boolean excludes = item.startsWith("!");
        String text = excludes ? item.substring(1).strip() : item;
        return UniqueIds.parse(text)
                .map(address -> new Term(address, excludes, Kind.EXACT))
                .orElse(new Term(text, excludes));
    }

    /** A file as the user wrote it, with forward slashes, and perhaps a line. */
    public record Place(String file, OptionalInt line) {
        static Place of(String text) {
            MatchResult parts = PLACE.matcher(text).results().findFirst().orElseThrow();
            return new Place(
                    parts.group(1).replace('\\', '/'),
                    Stream.of(parts.group(2), parts.group(3))
                            .filter(Objects::nonNull)
                            .mapToInt(Integer::parseInt)
                            .findFirst());
        }
    }

    /** Splits at the commas that no pair of brackets encloses. */
    public static List<Term> parse(String list) {
        BitSet enclosed = enclosed(list);
        List<Term> terms = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= list.length(); i++) {
            if (i == list.length() || (list.charAt(i) == ',' && !enclosed.get(i))) {
                String item = list.substring(start, i).strip();
                if (!item.isEmpty()) {
                    terms.add(of(item));
                }
                start = i + 1;
            }
        }
        Term whole = new Term(list.strip(), false);
        // An editor passes one absolute path, and its folders may have commas in their names.
        File path = new File(Place.of(whole.text()).file());
        boolean isOnePath = terms.size() > 1 && path.isAbsolute() && path.exists();
        return isOnePath ? List.of(whole) : terms;
    }

    /** A bracket without a partner is plain text, as in {@code a < b} or {@code p->q}. */
    private static BitSet enclosed(String list) {
        BitSet enclosed = new BitSet();
        for (String pair : List.of("<>", "()", "[]", "{}")) {
            Deque<Integer> open = new ArrayDeque<>();
            for (int i = 0; i < list.length(); i++) {
                if (list.charAt(i) == pair.charAt(0)) {
                    open.push(i);
                } else if (list.charAt(i) == pair.charAt(1) && !open.isEmpty() && !list.startsWith("->", i - 1)) {
                    enclosed.set(open.pop(), i);
                }
            }
        }
        return enclosed;
    }

    /** The place, if the spelling alone shows that the text is one. */
    public Optional<Place> place() {
        // Before a colon and a line any file will do, since #line may name one that is no C++.
        return Optional.of(text)
                .filter(any -> kind == Kind.PATTERN && text.indexOf('.') >= 0)
                .map(Place::of)
                .filter(place -> WITH_ENDING.matcher(place.file()).matches())
                .filter(place -> text.startsWith(":", place.file().length())
                        || SourceTree.isSource(place.file().replaceFirst("\\.in$", "")));
    }

    @Override
    public String toString() {
        return (excludes ? "!" : "") + text;
    }
}
