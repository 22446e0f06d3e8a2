package dev.boostbridge.engine.source;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which of a file's own functions an item names. It looks one call deep. */
final class Calls {
    private final Map<String, List<ManualCases.Definition>> functionsByName;

    Calls(List<Item> outline) {
        functionsByName = ManualCases.definitions(outline).stream()
                .filter(function -> function.item().macro().isEmpty())
                .collect(groupingBy(ManualCases.Definition::name));
    }

    List<Item> callees(Item item) {
        return words(item).stream()
                .flatMap(word -> functionsByName.getOrDefault(word, List.of()).stream())
                .map(ManualCases.Definition::item)
                .toList();
    }

    Set<String> wordsWithCallees(Item item) {
        Set<String> words = words(item);
        callees(item).forEach(callee -> words.addAll(words(callee)));
        return words;
    }

    private static Set<String> words(Item item) {
        Set<String> words = new HashSet<>();
        item.tokens().forEach(token -> words.add(token.text()));
        return words;
    }
}
