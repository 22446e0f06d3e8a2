package dev.boostbridge.engine.source;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the units under a line of one file. The listing says which units exist; the source, how far they reach. */
public final class Cursor {

    private static final Pattern SAMPLE = Pattern.compile("_\\d+");

    private final TestTree tree;
    private final String file;
    private final List<Item> items;
    private final ManualCases registrations;
    private final SuiteMacros suiteMacros;
    private final ToIntFunction<Unit> lineOf;
    private final NavigableMap<Integer, List<Unit>> unitsByLine = new TreeMap<>();

    /**
     * @param unitsInFile the units of the tree that are written in this file
     * @param lineOf where in the file a unit begins, whatever {@code #line} makes of that
     */
    public Cursor(Sources sources, TestTree tree, Path file, List<Unit> unitsInFile, ToIntFunction<Unit> lineOf) {
        this.lineOf = lineOf;
        this.tree = tree;
        this.file = file.toString();
        this.items = sources.outline(this.file);
        this.suiteMacros = new SuiteMacros(sources.text(this.file).orElse(""));
        this.registrations = new ManualCases(sources, tree);
        unitsInFile.forEach(unit -> unitsByLine
                .computeIfAbsent(lineOf.applyAsInt(unit), line -> new ArrayList<>())
                .add(unit));
    }

    /** Cases, or one suite, or the master suite. Nothing for a test that the binary does not have. */
    public List<Unit> at(int line) {
        List<Unit> declared = new ArrayList<>();
        boolean inAbsentCase = false;
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (item.holds(line) || isDecoratorAt(i, line)) {
                declared.addAll(casesDeclaredBy(i));
                inAbsentCase |= item.hasBody()
                        && !item.isTemplateFunction()
                        && item.macro().contains("TEST_CASE");
            }
        }
        if (!declared.isEmpty() || inAbsentCase) {
            return declared;
        }
        return registeredAt(line).orElseGet(() -> unitsByLine.isEmpty() ? List.of() : List.of(suiteAt(line)));
    }

    /** The cases that run the file's functions, for a file in which the listing places nothing. */
    public List<Unit> registeredElsewhere() {
        return ManualCases.definitions(items).stream()
                .flatMap(function -> registrations.casesOf(function, file).stream())
                .toList();
    }

    private boolean isDecoratorAt(int index, int line) {
        return index > 0
                && items.get(index - 1).macro().equals("BOOST_TEST_DECORATOR")
                && (items.get(index - 1).holds(line) || isDecoratorAt(index - 1, line));
    }

    private List<Unit> casesDeclaredBy(int index) {
        Item item = items.get(index);
        List<Unit> cases = unitsIn(item)
                .filter(unit -> unit.isCase() && item.declaresAt(lineOf.applyAsInt(unit)))
                .toList();
        // Two headers in the branches of an #if share one body.
        boolean followsOtherHeader = index > 0
                && !items.get(index - 1).hasBody()
                && items.get(index - 1).macro().contains("TEST_CASE");
        return cases.isEmpty() && item.hasBody() && item.macro().contains("TEST_CASE") && followsOtherHeader
                ? casesDeclaredBy(index - 1)
                : cases;
    }

    private Optional<List<Unit>> registeredAt(int line) {
        for (ManualCases.Definition function : ManualCases.definitions(items)) {
            Item item = function.item();
            if (!item.holds(line)) {
                continue;
            }
            List<Unit> inStatement = item.statements().stream()
                    .filter(statement -> statement.holds(line))
                    .flatMap(this::unitsIn)
                    .distinct()
                    .toList();
            List<Unit> direct = inStatement.isEmpty()
                    ? registrations.casesOfLambdaAt(line, item, unitsIn(item).toList())
                    : inStatement;
            List<Unit> cases = direct.isEmpty() ? registrations.casesOf(function, file) : direct;
            if (!cases.isEmpty() || registrations.isRegisteredIn(file, function)) {
                return Optional.of(cases);
            }
            return unitsIn(item)
                    .map(unit -> unit.isCase() ? unit.suite() : unit)
                    .reduce(Cursor::commonSuite)
                    .map(List::of);
        }
        return Optional.empty();
    }

    private static Unit commonSuite(Unit one, Unit other) {
        return other.isWithin(one) ? one : commonSuite(one.suite(), other);
    }

    /**
     * Follows the suites' opening and closing macros down to the line. Each listed unit on the way tells its true
     * suite, so an unknown macro does little harm.
     */
    private Unit suiteAt(int line) {
        Deque<Unit> open = new ArrayDeque<>();
        for (int i = 0; i < items.size() && items.get(i).firstLine() <= line; i++) {
            Item item = items.get(i);
            Unit innermost = requireNonNullElse(open.peek(), tree.master());
            List<Unit> cases = casesDeclaredBy(i);
            Optional<Unit> listed = cases.isEmpty()
                    ? unitsIn(item)
                            .filter(unit -> item.declaresAt(lineOf.applyAsInt(unit)))
                            .reduce((outer, inner) -> inner)
                    : Optional.of(holder(cases.get(0)));
            if (suiteMacros.closes(item)) {
                if (!item.holds(line)) {
                    open.poll();
                }
            } else if (listed.isPresent() && !listed.get().equals(innermost)) {
                open.clear();
                listed.get().lineage().forEach(open::push);
            } else if (listed.isEmpty() && !item.hasBody() && !item.macro().isEmpty()) {
                Unit reopened = innermost.child(item.firstArgument());
                if (reopened != null && reopened.isSuite()) {
                    open.push(reopened);
                } else if (SuiteMacros.isNamedLikeOpening(item)) {
                    open.push(innermost);
                }
            }
        }
        return requireNonNullElse(open.peek(), tree.master());
    }

    /** The suite that a case is written in; a data case is a suite of its samples. */
    private static Unit holder(Unit unit) {
        boolean isSample =
                SAMPLE.matcher(unit.name()).matches() && unit.suite().location().equals(unit.location());
        return isSample ? unit.suite().suite() : unit.suite();
    }

    private Stream<Unit> unitsIn(Item item) {
        return unitsByLine.subMap(item.firstLine(), true, item.lastLine(), true).values().stream()
                .flatMap(List::stream);
    }
}
