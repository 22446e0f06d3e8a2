package dev.boostbridge.engine.select;

import dev.boostbridge.engine.model.NameHashes;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reduces names without wildcards, and trees, to words. Such a name can select something in a tree only if the tree has
 * each of its words, so the words can stand in for a binary that is not built.
 */
public final class PlainNames {
    private static final Pattern PLAIN = Pattern.compile("\\w+(?:[/#]\\w+){0,100}(?:<[^*?/#+]*>)?");

    private PlainNames() {}

    /** The words of each name that the query asks for. None unless all that it asks for are such names. */
    public static List<List<String>> in(Query query) {
        boolean arePlain = !query.startsFromEverything()
                && query.inclusions().stream()
                        .allMatch(term -> term.kind() == Term.Kind.PATTERN
                                && PLAIN.matcher(term.text()).matches());
        return (arePlain ? query.inclusions().stream() : Stream.<Term>empty())
                .map(term -> List.of(withoutTypes(term.text()).split("[/#]", -1)))
                .toList();
    }

    /** The words of one executable, under all its launches. */
    public static NameHashes heldBy(List<TestModule> modules) {
        IntStream.Builder hashes = IntStream.builder();
        for (TestModule module : modules) {
            addWords(module.id(), hashes);
            addWords(module.binary().fileName(), hashes);
        }
        modules.stream().map(TestModule::tree).distinct().forEach(tree -> {
            for (Unit unit : tree.units()) {
                addWords(unit.name(), hashes);
            }
        });
        return NameHashes.of(hashes.build());
    }

    private static void addWords(String name, IntConsumer hashes) {
        if (isOneWord(name)) {
            hashes.accept(name.hashCode());
            return;
        }
        hashes.accept(withoutTypes(NamePattern.canonical(name)).hashCode());
        // A name that was set by hand may hold the signs that part levels.
        for (String part : name.split("[/#]", -1)) {
            hashes.accept(withoutTypes(NamePattern.canonical(part)).hashCode());
        }
    }

    private static boolean isOneWord(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c != '_' && (c < 'a' || c > 'z') && (c < 'A' || c > 'Z') && (c < '0' || c > '9')) {
                return false;
            }
        }
        return true;
    }

    private static String withoutTypes(String name) {
        return name.indexOf('<') < 0 ? name : name.substring(0, name.indexOf('<'));
    }
}
