package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.report.Repository;

/** A build tool writes reports, whose readers look for a frame's file in the repository. */
class BuildToolHabits extends Habits {
    @Override
    final boolean opensFiles() {
        return false;
    }

    @Override
    final StackTraceElement frame(Repository repository, String binary, String function, Location place) {
        return repository.frame(function, place);
    }
}
