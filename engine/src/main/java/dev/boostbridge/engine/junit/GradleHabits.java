package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.workspace.Workspace;

/** Gradle filters by the names of methods, and files a case under its suite. */
final class GradleHabits extends BuildToolHabits {
    @Override
    StandIns standIns(Workspace workspace, Inventory inventory, StandIns stubs, String anchor) {
        return stubs.or(StandIns.under(anchor));
    }

    /** Two binaries may have the same suite. */
    @Override
    String prefixOfSuites(Binary binary) {
        return binary.id() + ".";
    }
}
