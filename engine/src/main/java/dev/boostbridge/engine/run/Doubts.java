package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Signature;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.source.Reach;
import dev.boostbridge.engine.source.Sources;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Which verdicts deserve a further run. The executable is asked first; a source can only narrow that down. */
final class Doubts {
    private static final List<String> LOG_CHANGES =
            List.of("set_threshold_level", "set_stream", "set_format", "set_formatter");

    private final TestModule module;
    private final Sources sources;
    private final Map<List<String>, Boolean> contained = new ConcurrentHashMap<>();

    Doubts(TestModule module, Sources sources) {
        this.module = module;
        this.sources = sources;
    }

    /** Whether the binary can wait for a child that it forks, and that child can call {@code exit}. */
    boolean hasDeathTests() {
        return contains(List.of("\0fork\0"))
                && contains(List.of("\0waitpid\0", "\0wait\0", "\0wait4\0", "\0waitid\0"))
                && contains(List.of("exit\0"));
    }

    boolean mayBeDeathTest(Unit unit) {
        return hasDeathTests()
                && Reach.of(unit, sources, module.sourcePaths())
                        .map(reach -> reach.isOpen() || reach.words().contains("fork"))
                        .orElse(true);
    }

    /** Where the framework is compiled in, the executable has these functions whether or not a test calls them. */
    boolean mayChangeLog(Unit unit) {
        if (!contained.computeIfAbsent(List.of(), key -> files().anyMatch(Signature::isCompiledIn))) {
            return contains(LOG_CHANGES);
        }
        return Reach.of(unit, sources, module.sourcePaths())
                .map(reach -> !Collections.disjoint(reach.words(), LOG_CHANGES))
                .orElse(true);
    }

    private boolean contains(List<String> marks) {
        return contained.computeIfAbsent(marks, key -> files().anyMatch(file -> Signature.containsAny(file, marks)));
    }

    private Stream<Path> files() {
        return Stream.concat(Stream.of(module.binary().executable()), module.binary().libraries().stream());
    }
}
