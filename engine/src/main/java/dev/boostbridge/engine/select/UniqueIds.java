package dev.boostbridge.engine.select;

import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** JUnit's unique ids, for those who speak of tests without JUnit: {@code [engine:boost-test]/[binary:id]/[suite:name]/[case:name]}. */
public final class UniqueIds {
    private static final String PREFIX = "[engine:boost-test]/[binary:";
    private static final String RESERVED = "%+[]:/";

    private UniqueIds() {}

    public static String of(String binary) {
        return PREFIX + encoded(binary) + "]";
    }

    public static String of(String binary, Unit unit) {
        return unit.isMaster()
                ? of(binary)
                : of(binary, unit.suite()) + (unit.isSuite() ? "/[suite:" : "/[case:") + encoded(visible(unit.name()))
                        + "]";
    }

    /** JUnit refuses blank names, which manual registration allows. */
    public static String visible(String name) {
        return name.isBlank() ? "\"" + name + "\"" : name;
    }

    /** The unit at a path that may have names as {@link #visible} spells them. */
    static Optional<Unit> find(TestTree tree, String path) {
        return tree.find(path).or(() -> tree.find(path.replaceAll("(?<=^|/)\"(\\s*)\"(?=/|$)", "$1")));
    }

    /** As {@code binary#path}. */
    static Optional<String> parse(String id) {
        if (!id.startsWith(PREFIX) || !id.endsWith("]")) {
            return Optional.empty();
        }
        List<String> names = Stream.of(
                        id.substring(PREFIX.length(), id.length() - 1).split("]/\\[\\w+:", -1))
                .map(UniqueIds::decoded)
                .toList();
        return Optional.of(names.get(0) + "#" + String.join("/", names.subList(1, names.size())));
    }

    private static String encoded(String name) {
        String text = name;
        for (int i = 0; i < RESERVED.length(); i++) {
            if (text.indexOf(RESERVED.charAt(i)) >= 0) {
                text = text.replace(RESERVED.substring(i, i + 1), escape(i));
            }
        }
        return text;
    }

    private static String decoded(String text) {
        String name = text;
        for (int i = RESERVED.length() - 1; i >= 0; i--) {
            name = name.replace(escape(i), RESERVED.substring(i, i + 1));
        }
        return name;
    }

    private static String escape(int index) {
        return "%" + Integer.toHexString(RESERVED.charAt(index)).toUpperCase(Locale.ROOT);
    }
}
