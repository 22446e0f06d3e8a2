package dev.boostbridge.engine.boost;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.text.LineReader;
import dev.boostbridge.engine.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Reads {@code --list_content=DOT}. Boost escapes nothing in it, so it is not valid DOT, and a label
 * is read from its end, where the fields have a fixed form.
 */
public final class ListingParser {
    private static final String LABEL_START = ",label=\"";
    private static final String LABEL_END = "\"];";

    private final LineReader lines;
    private final UnaryOperator<String> sourcePaths;

    private final Map<String, Unit> unitsById = new HashMap<>();
    private final List<Dependency> dependencies = new ArrayList<>();

    private record Dependency(String dependent, String prerequisite) {}

    private ListingParser(InputStream listing, UnaryOperator<String> sourcePaths) {
        this.lines = new LineReader(listing);
        this.sourcePaths = sourcePaths;
    }

    /** Throws a {@link BridgeException} for anything but a whole listing within the limits. */
    public static TestTree parse(InputStream listing, UnaryOperator<String> sourcePaths) throws IOException {
        try {
            return new ListingParser(listing, sourcePaths).tree();
        } catch (IndexOutOfBoundsException | NumberFormatException e) {
            throw malformed();
        }
    }

    /** Counts the units of a large listing, since a tree at the limit need not fit into the heap. */
    public static void refuseIfTooLong(Path listing) throws IOException {
        if (Files.size(listing) <= (long) Limits.UNITS * LABEL_START.length()) {
            return;
        }
        try (InputStream in = Files.newInputStream(listing)) {
            LineReader lines = new LineReader(in);
            int earlier = 0;
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (beginsNode(line)) {
                    TestTree.requireRoomAfter(earlier++);
                }
            }
        }
    }

    private static boolean beginsNode(String line) {
        return line.startsWith("tu") && line.contains(LABEL_START);
    }

    private TestTree tree() throws IOException {
        String line = next();
        while (!line.startsWith("digraph G {")) {
            line = next();
        }
        String master = node(next());
        TestTree.Builder tree = new TestTree.Builder(label(master));
        unitsById.put(id(master), tree.master());
        require(next().equals("{"));
        Unit suite = tree.master();
        line = next();
        while (!(line.equals("}") && suite.isMaster())) {
            if (line.equals("}")) {
                suite = suite.suite();
                line = next();
                continue;
            }
            String node = node(line);
            line = afterEdges(suite);
            Unit unit = tree.add(suite, traits(node, line.equals("{"), tree.files()));
            unitsById.put(id(node), unit);
            if (unit.isSuite()) {
                if (node.contains(")|timeout=")) {
                    tree.addTimeLimit(unit);
                }
                suite = unit;
                line = next();
            }
        }
        require(next().equals("}"));
        for (Dependency dependency : dependencies) {
            tree.addDependency(unit(dependency.dependent()), unit(dependency.prerequisite()));
        }
        return tree.build();
    }

    /** Joins the lines of a node whose name holds line ends. */
    private String node(String firstLine) throws IOException {
        require(beginsNode(firstLine));
        String node = firstLine;
        while (!node.endsWith(LABEL_END)) {
            require(node.length() < Limits.LINE_BYTES);
            String further = next();
            require(!further.contains(LABEL_START));
            node = node + "\n" + further;
        }
        return node;
    }

    private String afterEdges(Unit suite) throws IOException {
        String fromParent = next();
        require(suite.equals(unitsById.get(fromParent.substring(0, fromParent.indexOf(" -> ")))));
        String line = next();
        while (line.endsWith("constraint=false];")) {
            int arrow = line.indexOf(" -> ");
            dependencies.add(new Dependency(line.substring(0, arrow), line.substring(arrow + 4, line.indexOf('['))));
            line = next();
        }
        return line;
    }

    private Unit.Traits traits(String node, boolean isSuite, Map<String, String> realFiles) {
        String label = label(node);
        List<String> labels = List.of();
        int field = label.lastIndexOf("|labels: @");
        if (field >= 0) {
            labels = List.of(label.substring(field + "|labels: @".length()).split(" @", -1));
            label = label.substring(0, field);
        }
        int expectedFailures = 0;
        while (!label.endsWith(")")) {
            field = label.lastIndexOf('|');
            if (label.startsWith("|expected failures=", field)) {
                expectedFailures = number(label.substring(label.lastIndexOf('=') + 1));
            }
            label = label.substring(0, field);
        }
        int parenthesis = label.lastIndexOf('(');
        int bar = label.lastIndexOf('|', parenthesis);
        Location location = new Location(
                realFiles.computeIfAbsent(label.substring(bar + 1, parenthesis), sourcePaths),
                number(label.substring(parenthesis + 1, label.length() - 1)));
        boolean enabled = node.lastIndexOf(",color=green", node.indexOf(LABEL_START)) >= 0;
        return new Unit.Traits(
                Text.name(label.substring(0, bar)), isSuite, location, enabled, expectedFailures, labels);
    }

    private static int number(String text) {
        return (int) Math.min(Integer.MAX_VALUE, Text.number(text));
    }

    private static String id(String node) {
        return node.substring(0, node.indexOf('['));
    }

    private static String label(String node) {
        return node.substring(node.indexOf(LABEL_START) + LABEL_START.length(), node.length() - LABEL_END.length());
    }

    private Unit unit(String id) {
        Unit unit = unitsById.get(id);
        if (unit == null) {
            throw new BridgeException("a unit depends on one that is not in its tree. Add that unit to a suite");
        }
        return unit;
    }

    private String next() throws IOException {
        String line = lines.next();
        if (line == null) {
            throw malformed();
        }
        return line;
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw malformed();
        }
    }

    private static BridgeException malformed() {
        return new BridgeException(
                "its listing is cut short or damaged. Run it with --list_content=DOT to see what it writes");
    }
}
