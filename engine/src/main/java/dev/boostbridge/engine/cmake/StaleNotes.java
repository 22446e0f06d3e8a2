package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Glob;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Removes the compiler's coverage notes for sources that the build no longer has. gcovr would report them, or fail on them. */
final class StaleNotes {
    private static final String ENDING = ".gcno";

    private StaleNotes() {}

    static void remove(CodeModel model) {
        Map<String, Set<String>> sourcesByFolder = new HashMap<>();
        for (Target target : model.targets()) {
            sourcesByFolder.put(
                    target.name() + ".dir",
                    target.compiledSources().stream()
                            .map(source -> String.valueOf(source.getFileName()))
                            .collect(toSet()));
        }
        for (Path notes : Glob.expand(model.buildRoot(), "**/CMakeFiles/*.dir/**/*" + ENDING)) {
            String source = String.valueOf(notes.getFileName()).replace(ENDING, "");
            boolean isCurrent = false;
            for (Path level : notes) {
                isCurrent |=
                        sourcesByFolder.getOrDefault(level.toString(), Set.of()).contains(source);
            }
            if (!isCurrent) {
                // The object goes too, so that a source which comes back is compiled again and gets new notes.
                Stream.of(ENDING, ".gcda", ".o", ".obj")
                        .forEach(ending -> Folders.delete(notes.resolveSibling(source + ending)));
            }
        }
    }
}
