package dev.boostbridge.engine.source;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.text.SourceText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the sources add to a listing. Each file is read once, and only when it is asked about. */
public final class Sources {

    private static final Set<String> SWITCHES = Set.of("disabled", "enable_if");
    private static final String DECORATOR = "BOOST_TEST_DECORATOR";
    private static final Pattern FRAGMENT = Pattern.compile("(?s).*\\.(inc|def)");
    private static final Pattern INCLUDE = Pattern.compile("(?m)^[ \\t]*#[ \\t]*include[ \\t]*[\"<]([^\">]+)");

    private final Map<String, Optional<String>> texts = new ConcurrentHashMap<>();
    private final Map<String, List<Item>> outlines = new ConcurrentHashMap<>();

    public Optional<String> text(String file) {
        return texts.computeIfAbsent(file, key -> new Location(file, 1).path().flatMap(Sources::read));
    }

    List<Item> outline(String file) {
        return outlines.computeIfAbsent(file, key -> Outline.of(text(file).orElse("")));
    }

    /** A file, and the project's headers that it includes, directly or not. */
    public Set<String> withHeaders(String source, UnaryOperator<String> sourcePaths) {
        Set<String> files = new HashSet<>(Set.of(source));
        Deque<String> unvisited = new ArrayDeque<>(files);
        while (!unvisited.isEmpty()) {
            String file = unvisited.remove();
            INCLUDE.matcher(text(file).orElse(""))
                    .results()
                    .map(include -> include.group(1))
                    .filter(name -> !name.startsWith("boost/"))
                    .forEach(name -> {
                        File sibling = new File(new File(file).getParentFile(), name);
                        String header =
                                sibling.isFile() ? sibling.toPath().normalize().toString() : sourcePaths.apply(name);
                        if (files.add(header)) {
                            unvisited.add(header);
                        }
                    });
        }
        return files;
    }

    private static Optional<String> read(Path file) {
        try {
            return Optional.of(SourceText.decode(Files.readAllBytes(file)));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Whether its own declaration disables it. The listing shows that no differently from a disabled suite above it. */
    public boolean disablesItself(Unit unit) {
        List<Item> items = outline(unit.location().file());
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).declaresAt(unit.location().line())) {
                return decorators(items, i).stream().anyMatch(token -> SWITCHES.contains(token.text()));
            }
        }
        return false;
    }

    /** No listing shows suite fixtures. Gives nothing if a source is missing. */
    public Optional<Boolean> mayHaveFixture(Unit suite) {
        List<String> files = Stream.concat(Stream.of(suite), suite.children().stream())
                .map(unit -> unit.location().file())
                .distinct()
                .toList();
        if (files.stream().anyMatch(file -> text(file).isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(files.stream().anyMatch(file -> mayDeclareFixture(suite, file)));
    }

    private boolean mayDeclareFixture(Unit suite, String file) {
        List<Item> items = outline(file);
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            boolean isHere = file.equals(suite.location().file())
                    && item.holds(suite.location().line());
            if (item.hasBody()
                    && isHere
                    && item.tokens().stream().anyMatch(token -> token.is("p_fixtures") || token.is("fixture"))) {
                return true;
            }
            boolean opensIt = !item.hasBody() && (isHere || item.firstArgument().equals(suite.name()));
            if (opensIt && (!item.macro().startsWith("BOOST_") || hasUnknownDecorator(decorators(items, i)))) {
                return true;
            }
        }
        return false;
    }

    /** A fixture may hide behind a variable or a function of the user's. */
    private static boolean hasUnknownDecorator(List<Token> decorators) {
        String text = decorators.stream()
                .map(token -> token.text().startsWith("\"") ? "" : token.text())
                .collect(joining());
        return text.replaceAll(
                        "\\*(\\w*::)*(label|description|depends_on|timeout|tolerance|enabled|disabled|enable_if|precondition|expected_failures)\\b",
                        "")
                .contains("*");
    }

    private static List<Token> decorators(List<Item> items, int index) {
        List<Token> header = items.get(index).header();
        List<Token> tokens = new ArrayList<>(header.subList(Math.min(3, header.size()), header.size()));
        for (int i = index - 1; i >= 0 && items.get(i).macro().equals(DECORATOR); i--) {
            tokens.addAll(items.get(i).tokens());
        }
        return tokens;
    }

    /** Whether the file declares cases in C++, and is no template or script that they are generated from. */
    public boolean isCode(String file) {
        return outline(file).stream().anyMatch(Item::hasBody);
    }

    /** Whether the compiler has read the file of this place. If not, a unit was registered under a data file. */
    public boolean isCompiled(Location place) {
        return place.isKnown()
                && (SourceTree.isSource(place.file())
                        || FRAGMENT.matcher(place.file()).matches()
                        || text(place.file()).orElse("").contains("BOOST_"));
    }

    /** Whether a statement registers the case, so that its function may be in another file. */
    public boolean isRegisteredByHand(Unit unit) {
        List<Item> items = outline(unit.location().file());
        return !items.isEmpty()
                && items.stream()
                        .noneMatch(item -> item.declaresAt(unit.location().line()));
    }

    /** The line of the case's first statement, or else the line that the listing gives. */
    public Location bodyOf(Unit unit, TestTree tree) {
        String file = unit.location().file();
        return outline(file).stream()
                .filter(item ->
                        item.hasBody() && item.declaresAt(unit.location().line()))
                .findFirst()
                .map(item -> firstStatement(file, item))
                .or(() -> new ManualCases(this, tree).bodyOf(unit))
                .orElse(unit.location());
    }

    static Location firstStatement(String file, Item item) {
        return new Location(
                file,
                item.tokens()
                        .get(Math.min(item.body() + 1, item.tokens().size() - 1))
                        .line());
    }
}
