package dev.boostbridge.engine.junit.surefire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Claim;
import dev.boostbridge.engine.model.Claims;
import dev.boostbridge.engine.model.Constraints;
import dev.boostbridge.engine.model.Expectation;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Reads what {@link InventoryWriter} wrote. Java evaluates arguments from the left, which keeps the two in step. */
final class InventoryReader {
    private final byte[] bytes;
    private final Function<Binary, UnaryOperator<String>> sourcePaths;
    private final List<String> knownTexts = new ArrayList<>();
    private final List<TestTree> knownTrees = new ArrayList<>();
    private int position;

    private InventoryReader(byte[] bytes, Function<Binary, UnaryOperator<String>> sourcePaths) {
        this.bytes = bytes;
        this.sourcePaths = sourcePaths;
    }

    /** Throws an {@link IOException} for bytes that are damaged or of another version. */
    static Inventory read(byte[] bytes, Function<Binary, UnaryOperator<String>> sourcePaths) throws IOException {
        InventoryReader reader = new InventoryReader(bytes, sourcePaths);
        try {
            if (!reader.text().equals(InventoryWriter.VERSION)) {
                throw new IOException("it is of another version");
            }
            return new Inventory(
                    reader.each(reader::module), reader.each(() -> new BrokenBinary(reader.binary(), reader.text())));
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new IOException("it is damaged", e);
        }
    }

    private TestModule module() {
        Binary binary = binary();
        boolean isCommands = flag();
        int known = number();
        if (known < 0) {
            knownTrees.add(tree());
        }
        TestTree tree = knownTrees.get(known < 0 ? knownTrees.size() - 1 : known);
        List<Claim> claims =
                each(() -> new Claim(entry(), each(() -> tree.units().get(number())), text()));
        return new TestModule(binary, tree, sourcePaths.apply(binary), new Claims(claims, bits(), bits()), isCommands);
    }

    private TestTree tree() {
        TestTree.Builder tree = new TestTree.Builder(text());
        tree.files().putAll(map());
        List<Unit> units = new ArrayList<>(List.of(tree.master()));
        for (int count = number(); units.size() < count; ) {
            units.add(tree.add(
                    units.get(number()), new Unit.Traits(newText(), flag(), location(), flag(), number(), texts())));
        }
        for (Unit unit : units.subList(0, number())) {
            each(this::number).forEach(other -> tree.addDependency(unit, units.get(other)));
        }
        return tree.build();
    }

    private Binary binary() {
        List<String> names = texts();
        List<String> options = texts();
        List<String> args = texts();
        List<String> wrapper = texts();
        List<Path> sourceDirectories = each(() -> Path.of(text()));
        List<Path> libraries = each(() -> Path.of(text()));
        return new Binary(
                names.get(0),
                Path.of(names.get(1)),
                new Launch(options, args, Path.of(names.get(2)), map(), wrapper),
                sourceDirectories,
                libraries,
                flag());
    }

    private CTestEntry entry() {
        return new CTestEntry(
                text(),
                location(),
                texts(),
                Path.of(text()),
                map(),
                texts(),
                time(),
                flag(),
                new Constraints(set(), number(), set(), set(), set(), set(), set()),
                new Expectation(flag(), number(), texts(), texts(), texts()));
    }

    private Optional<Duration> time() {
        int millis = number();
        return millis == 0 ? Optional.empty() : Optional.of(Duration.ofMillis(millis));
    }

    private Location location() {
        return new Location(text(), number());
    }

    private Map<String, String> map() {
        List<String> names = texts();
        List<String> values = texts();
        Map<String, String> map = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            map.put(names.get(i), values.get(i));
        }
        return map;
    }

    private Set<String> set() {
        List<String> texts = texts();
        return texts.isEmpty() ? Set.of() : Set.copyOf(texts);
    }

    private List<String> texts() {
        int count = number();
        List<String> texts = count == 0 ? List.of() : new ArrayList<>();
        while (texts.size() < count) {
            texts.add(text());
        }
        return texts;
    }

    private <T> List<T> each(Supplier<T> reader) {
        List<T> items = new ArrayList<>();
        for (int count = number(); items.size() < count; ) {
            items.add(reader.get());
        }
        return items;
    }

    private String text() {
        int known = number();
        if (known < 0) {
            knownTexts.add(newText());
        }
        return knownTexts.get(known < 0 ? knownTexts.size() - 1 : known);
    }

    private String newText() {
        int length = number();
        position += length;
        return new String(bytes, position - length, length, UTF_8);
    }

    private BitSet bits() {
        int length = number();
        position += length;
        return BitSet.valueOf(ByteBuffer.wrap(bytes, position - length, length));
    }

    private boolean flag() {
        return number() != 0;
    }

    private int number() {
        position += Integer.BYTES;
        return bytes[position - 4] << 24
                | (bytes[position - 3] & 0xFF) << 16
                | (bytes[position - 2] & 0xFF) << 8
                | (bytes[position - 1] & 0xFF);
    }
}
