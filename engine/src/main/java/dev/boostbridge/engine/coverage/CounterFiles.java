package dev.boostbridge.engine.coverage;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the files that an instrumented program writes its counts to. */
final class CounterFiles {
    private static final Pattern ROOT = Pattern.compile("/|[A-Za-z]:[\\\\/]");

    private CounterFiles() {}

    static List<Path> of(Path program) {
        return ExecutableMarks.textsEndingIn(program, ".gcda").stream()
                .flatMap(text -> pathAtEndOf(text).stream())
                .toList();
    }

    /** Constants before the path may look like its beginning, so the compiler's notes decide where that is. */
    private static Optional<Path> pathAtEndOf(String text) {
        List<Path> candidates = ROOT.matcher(text)
                .results()
                .map(root -> text.substring(root.start()))
                .filter(path -> path.chars().noneMatch(Character::isISOControl) && Host.canSpell(path))
                .map(Path::of)
                .toList();
        return candidates.stream()
                .filter(counter -> notesOf(counter).isFile())
                .findFirst()
                .or(() -> candidates.stream().findFirst());
    }

    static File notesOf(Path counter) {
        return new File(counter.toString().replaceFirst("\\.gcda$", ".gcno"));
    }
}
