package dev.boostbridge.engine.source;

import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Links manually registered cases to their functions, through the statements that register them. */
final class ManualCases {
    private final Sources sources;
    private final TestTree tree;

    /** A function that a file defines; {@code owner} is its class or namespace. */
    record Definition(Item item, String owner, String name) {}

    ManualCases(Sources sources, TestTree tree) {
        this.sources = sources;
        this.tree = tree;
    }

    static List<Definition> definitions(List<Item> items) {
        List<Definition> definitions = new ArrayList<>();
        for (Item item : items) {
            int name = item.nameIndex();
            if (item.isClass()) {
                definitions.addAll(definitions(Outline.members(item)));
            } else if (item.isTemplateFunction()) {
                definitions.add(new Definition(item, item.scope(), item.firstArgument()));
            } else if (name >= 0) {
                definitions.add(new Definition(
                        item,
                        qualifier(item.tokens(), name).orElse(item.scope()),
                        item.tokens().get(name).text()));
            }
        }
        return definitions;
    }

    /** The cases that run the function. Those registered in its own file hide the others. */
    List<Unit> casesOf(Definition function, String file) {
        Map<Location, Boolean> known = new HashMap<>();
        List<Unit> cases = tree.cases().stream()
                .filter(unit -> sources.text(unit.location().file()).isEmpty()
                        ? mentions(Lexer.tokens(unit.name().replace("__", "::")), function)
                        : known.computeIfAbsent(unit.location(), place -> registers(place, function)))
                .toList();
        List<Unit> local = cases.stream()
                .filter(unit ->
                        new Location(file, 1).fileName().equals(unit.location().fileName()))
                .toList();
        return !local.isEmpty() || function.item().headerHas("static") || isRegisteredIn(file, function)
                ? local
                : cases;
    }

    /** Those of a function's own cases that run the lambda around this line, through a local variable. */
    List<Unit> casesOfLambdaAt(int line, Item function, List<Unit> registeredThere) {
        return function.namedLambdas().stream()
                .filter(lambda -> lambda.holds(line))
                .map(lambda -> new Definition(lambda, "", lambda.tokens().get(0).text()))
                .flatMap(lambda ->
                        registeredThere.stream().filter(unit -> unit.isCase() && registers(unit.location(), lambda)))
                .distinct()
                .toList();
    }

    /** Whether the file has a statement that registers the function, whether or not that ran. */
    boolean isRegisteredIn(String file, Definition function) {
        return statements(file)
                .anyMatch(statement ->
                        arguments(statement).size() < statement.tokens().size()
                                && mentions(arguments(statement), function));
    }

    Optional<Location> bodyOf(Unit unit) {
        String file = unit.location().file();
        return definitions(sources.outline(file)).stream()
                .filter(function ->
                        !function.item().holds(unit.location().line()) && registers(unit.location(), function))
                .findFirst()
                .map(function -> Sources.firstStatement(file, function.item()));
    }

    private boolean registers(Location place, Definition function) {
        return sources.text(place.file()).orElse("").contains(function.name())
                && sources.outline(place.file()).stream()
                        .filter(item -> item.holds(place.line()) && !item.declaresAt(place.line()))
                        .flatMap(item -> item.statements().stream())
                        .anyMatch(
                                statement -> statement.holds(place.line()) && mentions(arguments(statement), function));
    }

    private Stream<Item> statements(String file) {
        return sources.outline(file).stream().flatMap(item -> item.statements().stream());
    }

    /**
     * The tokens after the macro that makes the case, so that the {@code add} of {@code suite->add} is not taken for
     * the case's function.
     */
    private static List<Token> arguments(Item statement) {
        List<Token> tokens = statement.tokens();
        for (int i = 0; i + 1 < tokens.size(); i++) {
            if (tokens.get(i).isWord()
                    && tokens.get(i + 1).is("(")
                    && tokens.get(i).text().toUpperCase(Locale.ROOT).contains("TEST_CASE")) {
                return tokens.subList(i + 1, tokens.size());
            }
        }
        return tokens;
    }

    private static boolean mentions(List<Token> tokens, Definition function) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is(function.name())
                    && qualifier(tokens, i).orElse(function.owner()).equals(function.owner())) {
                return true;
            }
        }
        return false;
    }

    private static Optional<String> qualifier(List<Token> tokens, int name) {
        boolean isQualified = name >= 2
                && tokens.get(name - 1).is("::")
                && tokens.get(name - 2).isWord();
        return isQualified ? Optional.of(tokens.get(name - 2).text()) : Optional.empty();
    }
}
