package dev.boostbridge.engine.junit.surefire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Constraints;
import dev.boostbridge.engine.model.Expectation;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes an inventory for {@link InventoryReader}, in a form that is far quicker to read than Boost's listings. */
final class InventoryWriter {
    static final String VERSION = "boost-test inventory 1";

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    private final Map<String, Integer> knownTexts = new HashMap<>();
    private final IdentityHashMap<TestTree, Integer> knownTrees = new IdentityHashMap<>();

    private InventoryWriter() {}

    static byte[] bytesOf(Inventory inventory) {
        InventoryWriter writer = new InventoryWriter();
        writer.text(VERSION);
        writer.each(inventory.modules(), writer::module);
        writer.each(inventory.broken(), broken -> {
            writer.binary(broken.binary());
            writer.text(broken.message());
        });
        writer.flush();
        return writer.bytes.toByteArray();
    }

    private void module(TestModule module) {
        binary(module.binary());
        flag(module.isCommands());
        Integer known = knownTrees.putIfAbsent(module.tree(), knownTrees.size());
        number(known == null ? -1 : known);
        if (known == null) {
            tree(module.tree());
        }
        each(module.claims().all(), claim -> {
            entry(claim.entry());
            each(claim.cases(), unit -> number(unit.index()));
            text(claim.remark());
        });
        data(module.claims().byDefault().toByteArray());
        data(module.claims().onRequest().toByteArray());
    }

    private void tree(TestTree tree) {
        text(tree.master().name());
        map(tree.files());
        number(tree.units().size());
        for (Unit unit : tree.units().subList(1, tree.units().size())) {
            number(unit.suite().index());
            data(unit.name().getBytes(UTF_8));
            flag(unit.isSuite());
            location(unit.location());
            flag(unit.enabled());
            number(unit.expectedFailures());
            texts(unit.ownLabels());
        }
        each(
                tree.hasDependencies() ? tree.units() : List.<Unit>of(),
                unit -> each(unit.dependencies(), other -> number(other.index())));
    }

    private void binary(Binary binary) {
        Launch launch = binary.launch();
        texts(List.of(binary.id(), binary.executable(), launch.workingDirectory()));
        List.of(launch.options(), launch.args(), launch.wrapper(), binary.sourceDirectories(), binary.libraries())
                .forEach(this::texts);
        map(launch.environment());
        flag(binary.takesArguments());
    }

    private void entry(CTestEntry entry) {
        text(entry.name());
        location(entry.location());
        texts(entry.command());
        text(entry.directory().toString());
        map(entry.environment());
        texts(entry.labels());
        number((int) Math.min(
                Integer.MAX_VALUE, entry.timeout().orElse(Duration.ZERO).toMillis()));
        flag(entry.isDisabled());
        Constraints constraints = entry.constraints();
        texts(constraints.locks());
        number(constraints.processors());
        List.of(
                        constraints.after(),
                        constraints.setsUp(),
                        constraints.requires(),
                        constraints.cleansUp(),
                        constraints.requiredFiles())
                .forEach(this::texts);
        Expectation expectation = entry.expectation();
        flag(expectation.willFail());
        number(expectation.skipCode());
        List.of(expectation.pass(), expectation.fail(), expectation.skip()).forEach(this::texts);
    }

    private void location(Location location) {
        text(location.file());
        number(location.line());
    }

    private void map(Map<String, String> map) {
        texts(map.keySet());
        texts(map.values());
    }

    private void texts(Collection<?> items) {
        number(items.size());
        for (Object item : items) {
            text(item.toString());
        }
    }

    private <T> void each(Collection<T> items, Consumer<T> writer) {
        number(items.size());
        items.forEach(writer);
    }

    /** A text that has stood before is written as its number. */
    private void text(String text) {
        Integer known = knownTexts.putIfAbsent(text, knownTexts.size());
        number(known == null ? -1 : known);
        if (known == null) {
            data(text.getBytes(UTF_8));
        }
    }

    private void data(byte[] data) {
        number(data.length);
        flush();
        bytes.write(data, 0, data.length);
    }

    private void flag(boolean flag) {
        number(flag ? 1 : 0);
    }

    private void number(int number) {
        if (buffer.remaining() < Integer.BYTES) {
            flush();
        }
        buffer.putInt(number);
    }

    private void flush() {
        bytes.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
