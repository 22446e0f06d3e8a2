package dev.boostbridge.maven;

import dev.boostbridge.engine.model.Notices;
import java.util.function.Supplier;
import org.apache.maven.plugin.logging.Log;

/** The engine's notices, in Maven's log. */
record MavenNotices(Log log) implements Notices {
    @Override
    public void info(String message) {
        log.info(message);
    }

    @Override
    public void warn(String message) {
        log.warn(message);
    }

    @Override
    public void debug(Supplier<String> message) {
        if (log.isDebugEnabled()) {
            log.debug(message.get());
        }
    }
}
