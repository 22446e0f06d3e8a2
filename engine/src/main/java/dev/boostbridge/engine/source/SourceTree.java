package dev.boostbridge.engine.source;

import java.util.regex.Pattern;

/** Tells a source file from the name of a case, in what a user types. */
public final class SourceTree {
    private static final Pattern SOURCE =
            Pattern.compile("(?is)[^*]*\\.(?:c|cc|cpp|cxx|c\\+\\+|cppm|ixx|cu|mm|h|hh|hpp|hxx|ipp|tpp|tcc|inl)");

    private SourceTree() {}

    public static boolean isSource(String file) {
        return SOURCE.matcher(file).matches();
    }
}
