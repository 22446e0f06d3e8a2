package dev.boostbridge.maven;

import dev.boostbridge.engine.model.Notices;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Maven's log, for what is said outside a goal. */
final class MavenNotices implements Notices {
    private final Logger log = LoggerFactory.getLogger(MavenNotices.class);

    @Override
    public void info(String message) {
        log.info(message);
    }

    @Override
    public void warn(String message) {
        log.warn(message);
    }
}
