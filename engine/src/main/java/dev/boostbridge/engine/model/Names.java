package dev.boostbridge.engine.model;

import static java.util.stream.Collectors.joining;

import java.util.Collection;

/** Lists names for people. */
public final class Names {
    private static final int SHOWN = 3;

    private Names() {}

    /** The first few, and how many more there are. */
    public static String some(Collection<String> names) {
        return some(names, SHOWN);
    }

    public static String some(Collection<String> names, int shown) {
        return names.stream().limit(shown).collect(joining(", "))
                + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
    }
}
