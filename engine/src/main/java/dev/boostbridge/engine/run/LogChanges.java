package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.boost.InlineLog;
import dev.boostbridge.engine.boost.Ranks;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.source.ReachableWords;
import dev.boostbridge.engine.source.Sources;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Whether a binary's log can miss a failure. The executable is asked first; a source can only narrow that down. */
final class LogChanges {
    private static final List<String> SETTERS =
            List.of("set_threshold_level", "set_stream", "set_format", "set_formatter");

    private final TestModule module;
    private final Map<String, Boolean> answers = new ConcurrentHashMap<>();

    LogChanges(TestModule module) {
        this.module = module;
    }

    /** Whether it runs without Boost's sinks, for the reason that {@link InlineLog} gives. Ranks cannot. */
    boolean logsInline() {
        return answers.computeIfAbsent(
                "inline",
                key -> !Ranks.areStartedBy(module.binary().launch().wrapper())
                        && ExecutableMarks.hasDeathTests(module.binary()));
    }

    /** Where the framework is compiled in, the executable has these functions whether or not a test calls them. */
    boolean mayHideFailure(Unit unit, Sources sources) {
        if (logsInline()) {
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
