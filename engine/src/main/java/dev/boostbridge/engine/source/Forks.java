package dev.boostbridge.engine.source;

import dev.boostbridge.engine.model.Unit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What the sources show of the children that cases fork. */
public final class Forks {
    private static final String FORK = "fork";
    private static final Set<String> STATUS_READS = Set.of("WIFEXITED", "WEXITSTATUS", "WIFSIGNALED", "status");
    private static final Set<String> ENDINGS = Set.of("_exit", "_Exit", "exit", "quick_exit", "abort");

    private final Sources sources;
    private final Map<String, Boolean> hasEndlessChild = new ConcurrentHashMap<>();

    Forks(Sources sources) {
        this.sources = sources;
    }

    /** Whether the case, or a function of its file that it calls, forks and then reads the child's exit status. */
    public boolean awaitsChildsExit(Unit unit) {
        String file = unit.location().file();
        return mentionsFork(file)
                && sources.outline(file).stream()
                        .filter(item -> item.declaresAt(unit.location().line()))
                        .map(item -> sources.calls(file).wordsWithCallees(item))
                        .anyMatch(words -> words.contains(FORK) && !Collections.disjoint(words, STATUS_READS));
    }

    /** Whether the case's file forks where nothing ends the child, which would then go on to the next cases. */
    public boolean mayLetChildRunOn(Unit unit) {
        return hasEndlessChild.computeIfAbsent(
                unit.location().file(),
                file -> mentionsFork(file)
                        && sources.outline(file).stream()
                                .filter(Forks::callsFork)
                                .anyMatch(item ->
                                        Collections.disjoint(sources.calls(file).wordsWithCallees(item), ENDINGS)));
    }

    private boolean mentionsFork(String file) {
        return sources.text(file).orElse("").contains(FORK);
    }

    private static boolean callsFork(Item item) {
        List<Token> tokens = item.tokens();
        for (int i = item.body(); i + 2 < tokens.size(); i++) {
            if (tokens.get(i).is(FORK)
                    && tokens.get(i + 1).is("(")
                    && tokens.get(i + 2).is(")")) {
                return true;
            }
        }
        return false;
    }
}
