package dev.boostbridge.engine.select;

import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;

/**
 * A unit that a term selects.
 *
 * @param isNamed whether the term means this very unit, which makes a disabled one run
 */
record Match(TestModule module, Unit unit, boolean isNamed) {}
