package dev.boostbridge.engine.source;

import dev.boostbridge.engine.model.Unit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** What the sources show of checks on other threads. Boost's log has no lock, so those can erase a failure from it. */
public final class Threads {
    private static final Set<String> STARTERS =
            Set.of("thread", "jthread", "thread_group", "thread_pool", "pthread_create", "async");
    private static final Pattern CHECK = Pattern.compile("BOOST_(TEST|CHECK|REQUIRE|WARN|ERROR|FAIL)(_\\w+)?");

    private final Sources sources;
    private final Map<String, List<Item>> racingItems = new ConcurrentHashMap<>();

    Threads(Sources sources) {
        this.sources = sources;
    }

    /** Whether the case starts a thread, and has a check in a lambda or in a function of its file that it names. */
    public boolean mayRace(Unit unit) {
        return racingItems.computeIfAbsent(unit.location().file(), this::racingItemsOf).stream()
                .anyMatch(item -> item.declaresAt(unit.location().line()));
    }

    private List<Item> racingItemsOf(String file) {
        if (STARTERS.stream().noneMatch(sources.text(file).orElse("")::contains)) {
            return List.of();
        }
        Calls calls = sources.calls(file);
        return sources.outline(file).stream()
                .filter(item -> !Collections.disjoint(calls.wordsWithCallees(item), STARTERS))
                .filter(item -> checksInLambda(item.tokens())
                        || calls.callees(item).stream().anyMatch(callee -> checks(callee.tokens())))
                .toList();
    }

    private static boolean checksInLambda(List<Token> tokens) {
        boolean afterCaptures = false;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (afterCaptures && token.is("{") && checks(tokens.subList(i, Token.afterGroup(tokens, i)))) {
                return true;
            }
            afterCaptures = opensCaptures(tokens, i) || (afterCaptures && !token.is("{") && !token.is(";"));
        }
        return false;
    }

    /** After a name or a closing bracket, it would open a subscript. */
    private static boolean opensCaptures(List<Token> tokens, int index) {
        return index > 0
                && tokens.get(index).is("[")
                && !tokens.get(index - 1).isWord()
                && tokens.get(index - 1).nesting() >= 0;
    }

    private static boolean checks(List<Token> tokens) {
        return tokens.stream().anyMatch(token -> CHECK.matcher(token.text()).matches());
    }
}
