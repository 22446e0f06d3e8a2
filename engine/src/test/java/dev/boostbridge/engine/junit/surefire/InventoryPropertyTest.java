package dev.boostbridge.engine.junit.surefire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What the plugin has listed is what Surefire's JVM runs, so no field may get lost on the way. */
class InventoryPropertyTest {
    private static final List<String> TEXTS =
            List.of("", "a", "b c", "größe 😀", "two\nlines", Launch.UNSET, "x".repeat(300));

    private Random random = new Random(0);

    @Property(seed = "11", tries = 100)
    void anInventoryComesBackUnchanged(@ForAll long seed) throws IOException {
        random = new Random(seed);
        List<TestTree> trees = List.of(tree(random.nextInt(12)), tree(random.nextInt(12)));
        Inventory written = new Inventory(
                some(() -> module(trees.get(random.nextInt(2)))), some(() -> new BrokenBinary(binary(), text())));

        assertThat(factsOf(read(InventoryWriter.bytesOf(written)))).isEqualTo(factsOf(written));
    }

    @Test
    void soDoesOneThatIsLargerThanTheWritersBuffer() throws IOException {
        Inventory written = new Inventory(List.of(module(tree(20_000))), List.of());

        assertThat(factsOf(read(InventoryWriter.bytesOf(written)))).isEqualTo(factsOf(written));
    }

    @Test
    void aFileThatIsCutOrOfAnotherVersionIsRefusedAndNotTakenForFewerCases() {
        byte[] whole = InventoryWriter.bytesOf(new Inventory(List.of(module(tree(3))), List.of()));
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(cut)).isInstanceOf(IOException.class).hasMessage("it is damaged");
        }
        byte[] newer = new String(whole, ISO_8859_1)
                .replace(InventoryWriter.VERSION, InventoryWriter.VERSION.replaceFirst(".$", "x"))
                .getBytes(ISO_8859_1);
        assertThatThrownBy(() -> read(newer)).hasMessage("it is of another version");
    }

    private static Inventory read(byte[] bytes) throws IOException {
        return InventoryReader.read(bytes, binary -> UnaryOperator.identity());
    }

    /** Trees and units are equal only to themselves, so they are spelt out. Modules that share a tree must go on sharing it. */
    private static List<Object> factsOf(Inventory inventory) {
        List<TestTree> trees =
                inventory.modules().stream().map(TestModule::tree).toList();
        List<Object> facts = new ArrayList<>(inventory.broken());
        for (TestModule module : inventory.modules()) {
            Claims claims = module.claims();
            facts.add(List.of(
                    module.binary(),
                    module.isCommands(),
                    trees.indexOf(module.tree()),
                    module.tree().files(),
                    claims.byDefault(),
                    claims.onRequest()));
            claims.all().forEach(claim -> facts.add(List.of(claim.entry(), indices(claim.cases()), claim.remark())));
            module.tree()
                    .units()
                    .forEach(unit -> facts.add(List.of(
                            unit.name(),
                            unit.suite().index(),
                            unit.isSuite(),
                            unit.location(),
                            unit.enabled(),
                            unit.expectedFailures(),
                            unit.ownLabels(),
                            indices(unit.dependencies()))));
        }
        return facts;
    }

    private static List<Integer> indices(List<Unit> units) {
        return units.stream().map(Unit::index).toList();
    }

    private TestModule module(TestTree tree) {
        Supplier<BitSet> bits = () -> BitSet.valueOf(new long[] {random.nextInt(4) == 0 ? 0 : random.nextLong()});
        List<Claim> claims = some(() -> new Claim(ctestEntry(), some(() -> any(tree.units())), text()));
        return new TestModule(
                binary(),
                tree,
                UnaryOperator.identity(),
                new Claims(claims, bits.get(), bits.get()),
                random.nextBoolean());
    }

    private TestTree tree(int size) {
        TestTree.Builder tree = new TestTree.Builder(text());
        tree.files().putAll(map());
        List<Unit> suites = new ArrayList<>(List.of(tree.master()));
        for (int i = 0; i < size; i++) {
            Unit unit = tree.add(
                    any(suites),
                    new Unit.Traits(
                            text() + i,
                            random.nextBoolean(),
                            location(),
                            random.nextBoolean(),
                            random.nextInt(300),
                            some(this::text)));
            if (random.nextInt(8) == 0) {
                tree.addDependency(unit, any(suites));
            }
            suites.addAll(unit.isSuite() ? List.of(unit) : List.of());
        }
        return tree.build();
    }

    private Binary binary() {
        return new Binary(
                text(),
                path(),
                new Launch(some(this::text), some(this::text), path(), map(), some(this::text)),
                some(this::path),
                some(this::path),
                random.nextBoolean());
    }

    private CTestEntry ctestEntry() {
        Supplier<Set<String>> set = () -> Set.copyOf(some(this::text));
        return new CTestEntry(
                text(),
                location(),
                some(this::text),
                path(),
                map(),
                some(this::text),
                random.nextBoolean()
                        ? Optional.empty()
                        : Optional.of(Duration.ofMillis(random.nextInt(1, Integer.MAX_VALUE))),
                random.nextBoolean(),
                new Constraints(
                        set.get(),
                        any(List.of(1, 4, Constraints.ALL_PROCESSORS)),
                        set.get(),
                        set.get(),
                        set.get(),
                        set.get(),
                        set.get()),
                new Expectation(
                        random.nextBoolean(),
                        random.nextInt(-1, 3),
                        some(this::text),
                        some(this::text),
                        some(this::text)));
    }

    private Map<String, String> map() {
        Map<String, String> map = new HashMap<>();
        some(this::text).forEach(name -> map.put(name, text()));
        return map;
    }

    private Location location() {
        return new Location(text(), random.nextInt(100_000));
    }

    private Path path() {
        return Path.of("/my build", "file" + random.nextInt(100));
    }

    private String text() {
        return any(TEXTS);
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private <T> List<T> some(Supplier<T> maker) {
        return Stream.generate(maker).limit(random.nextInt(4)).toList();
    }
}
