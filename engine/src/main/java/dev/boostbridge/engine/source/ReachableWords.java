package dev.boostbridge.engine.source;

import dev.boostbridge.engine.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The words in a case, and in the functions and macros of the project that it uses, directly or not. They may prompt
 * a further run of the case; they decide nothing.
 */
public final class ReachableWords {

    private static final Pattern DEFINE = Pattern.compile("(?m)^[ \\t]*#[ \\t]*define[ \\t]+(\\w+)(.*)");

    private ReachableWords() {}

    /** Nothing if the source is missing, or does not declare the case with a macro. */
    public static Optional<Set<String>> of(Unit unit, Sources sources, UnaryOperator<String> sourcePaths) {
        Deque<Token> unvisited = new ArrayDeque<>();
        for (Unit level : unit.lineage()) {
            sources.outline(level.location().file()).stream()
                    .filter(item -> item.declaresAt(level.location().line()))
                    .forEach(item -> unvisited.addAll(item.tokens()));
        }
        if (unvisited.isEmpty()) {
            return Optional.empty();
        }
        Map<String, List<Token>> bodies = new HashMap<>();

        for (String file : sources.withHeaders(unit.location().file(), sourcePaths)) {
            ManualCases.definitions(sources.outline(file)).stream()
                    .filter(function -> function.item().macro().isEmpty()
                            || !function.owner().isEmpty())
                    .forEach(function -> bodies.computeIfAbsent(function.name(), name -> new ArrayList<>())
                            .addAll(function.item().tokens()));
            DEFINE.matcher(sources.text(file).orElse("").replace("\\\n", " "))
                    .results()
                    .forEach(macro -> bodies.put(macro.group(1), Lexer.tokens(macro.group(2))));
        }
        Set<String> words = new HashSet<>();
        while (!unvisited.isEmpty()) {
            String word = unvisited.remove().text();
            unvisited.addAll(words.add(word) ? bodies.getOrDefault(word, List.of()) : List.of());
        }
        return Optional.of(words);
    }
}
