package dev.boostbridge.engine.workspace;

import dev.boostbridge.engine.model.Notices;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/** Passes each warning on only once, since a project may be built and listed twice for one run. */
final class WarningOnce implements Notices {
    private final Notices notices;
    private final Set<String> warnings = new HashSet<>();

    WarningOnce(Notices notices) {
        this.notices = notices;
    }

    @Override
    public void info(String message) {
        notices.info(message);
    }

    @Override
    public void warn(String message) {
        if (warnings.add(message)) {
            notices.warn(message);
        }
    }

    @Override
    public void debug(Supplier<String> message) {
        notices.debug(message);
    }
}
