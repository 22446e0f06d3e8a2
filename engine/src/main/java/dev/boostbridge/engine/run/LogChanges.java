package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.source.ReachableWords;
import dev.boostbridge.engine.source.Sources;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Whether a binary's log can miss a failure. The executable is asked first; a source can only narrow that down. */
final class LogChanges {
    private static final List<String> SETTERS =
            List.of("set_threshold_level", "set_stream", "set_format", "set_formatter");

    private final TestModule module;
    private final Map<String, Boolean> answers = new ConcurrentHashMap<>();
    private @Nullable EvidenceSource source;

    LogChanges(TestModule module) {
        this.module = module;
    }

    /** It is chosen once for all of the binary's processes, since that reads the executable. */
    synchronized EvidenceSource source() {
        if (source == null) {
            source = EvidenceSource.of(module.binary());
        }
        return source;
    }

    /** Where the framework is compiled in, the executable has these functions whether or not a test calls them. */
    boolean mayHideFailure(Unit unit, Sources sources) {
        if (!source().usesSinks()) {
            return true;
        }
        List<Path> files = module.binary().files();
        if (!answers.computeIfAbsent("compiled in", key -> files.stream().anyMatch(ExecutableMarks::isCompiledIn))) {
            return answers.computeIfAbsent(
                    "imported", key -> files.stream().anyMatch(file -> ExecutableMarks.containsAny(file, SETTERS)));
        }
        return ReachableWords.of(unit, sources, module.sourcePaths())
                .map(words -> !Collections.disjoint(words, SETTERS))
                .orElse(true);
    }
}
