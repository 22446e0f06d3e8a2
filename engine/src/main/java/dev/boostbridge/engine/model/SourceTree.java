package dev.boostbridge.engine.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells a project's sources from what its tools write. */
public final class SourceTree {
    private static final Pattern SOURCE =
            Pattern.compile("(?is)[^*]*\\.(?:c|cc|cpp|cxx|c\\+\\+|cppm|ixx|cu|mm|h|hh|hpp|hxx|ipp|tpp|inl)");

    private SourceTree() {}

    public static boolean isSource(String file) {
        return SOURCE.matcher(file).matches();
    }

    public static boolean mayHoldSources(Path folder) {
        String name = String.valueOf(folder.getFileName());
        return !name.startsWith(".")
                && !name.equals("CMakeFiles")
                && !name.equals("node_modules")
                && !Files.isSymbolicLink(folder)
                && !Files.exists(folder.resolve("CMakeCache.txt"));
    }
}
