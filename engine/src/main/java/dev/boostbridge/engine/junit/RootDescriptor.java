package dev.boostbridge.engine.junit;

import java.util.Optional;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/** The engine's own node, which carries what discovery has found to the execution. */
final class RootDescriptor extends EngineDescriptor {
    private final Habits habits;
    private Optional<Discovered> discovered = Optional.empty();

    RootDescriptor(UniqueId id, Habits habits) {
        super(id, "Boost.Test");
        this.habits = habits;
    }

    Habits habits() {
        return habits;
    }

    void runs(Discovered found) {
        discovered = Optional.of(found);
    }

    Optional<Discovered> discovered() {
        return discovered;
    }
}
