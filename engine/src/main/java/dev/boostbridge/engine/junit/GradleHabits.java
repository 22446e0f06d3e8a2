package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.workspace.Workspace;

/** Gradle filters by the names of methods. */
final class GradleHabits extends BuildToolHabits {
    @Override
    StandIns standIns(Workspace workspace, Inventory inventory, StandIns stubs, String anchor) {
        return stubs.or(StandIns.under(anchor));
    }
}
