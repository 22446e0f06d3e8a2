package dev.boostbridge.engine.source;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A source in which {@code // is PATH} marks the line that the listing gives for a unit. */
record MarkedSource(Path file, TestTree tree) {
    static MarkedSource in(Path directory, String text) {
        Path file = new Folder(directory).write("shop.cpp", text);
        List<String> lines = text.lines().toList();
        return new MarkedSource(
                file,
                Trees.of(IntStream.range(0, lines.size())
                        .filter(index -> lines.get(index).contains("// is "))
                        .mapToObj(index -> lines.get(index).split("// is ", -1)[1] + " at=" + file + ":" + (index + 1))
                        .toArray(String[]::new)));
    }

    Unit unit(String path) {
        return tree.find(path).orElseThrow();
    }

    /** What a cursor selects in the first line that has this text. */
    List<String> at(String text) {
        Sources sources = new Sources();
        String whole = sources.text(file.toString()).orElseThrow();
        int line = (int) whole.substring(0, whole.indexOf(text) + 1).lines().count();
        return new Cursor(
                        sources,
                        tree,
                        file,
                        tree.units().subList(1, tree.units().size()),
                        unit -> unit.location().line())
                .at(line).stream().map(Unit::toString).toList();
    }
}
