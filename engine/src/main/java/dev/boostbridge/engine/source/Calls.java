package dev.boostbridge.engine.source;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which of a file's own functions an item names. It looks one call deep. */
final class Calls {
    private final List<Registrations.Definition> functions;

    Calls(List<Item> outline) {
        functions = Registrations.definitions(outline).stream()
                .filter(function -> function.item().macro().isEmpty())
                .toList();
    }

    List<Item> callees(Item item) {
        Set<String> words = words(item);
        return functions.stream()
                .filter(function -> words.contains(function.name()))
                .map(Registrations.Definition::item)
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
