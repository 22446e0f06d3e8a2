package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.TestModule;

/** Collects one kind of the facts that bear on a binary. */
interface FactSource {
    void collect(TestModule module, Facts.Builder facts);
}
