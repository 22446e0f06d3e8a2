package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.model.Checksum;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.TestModule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry with {@code DEPENDS} or {@code FIXTURES_REQUIRED} gets what other entries leave, so all of those bear on it. */
final class FixtureFacts implements FactSource {
    private final Inventory inventory;
    private final List<FactSource> ofEach;
    private @Nullable Long ofAll;

    FixtureFacts(Inventory inventory, List<FactSource> ofEach) {
        this.inventory = inventory;
        this.ofEach = ofEach;
    }

    static boolean needsOthers(TestModule module) {
        return module.claims().entries().anyMatch(entry -> entry.constraints().needsOthers());
    }

    /** Whether an entry that is not Boost.Test has to run with it, if only for another one. */
    static boolean needsAPlainCommand(TestModule module, Inventory inventory) {
        return needsOthers(module)
                && !inventory.commandsNeededBy(List.of(module)).isEmpty();
    }

    @Override
    public void collect(TestModule module, Facts.Builder facts) {
        if (needsOthers(module)) {
            if (ofAll == null) {
                Facts.Builder all = new Facts.Builder();
                inventory.modules().forEach(other -> ofEach.forEach(source -> source.collect(other, all)));
                ofAll = Checksum.of(all.build().checksums().entrySet());
            }
            facts.add("set-up by other CTest entries", ofAll);
        }
    }
}
