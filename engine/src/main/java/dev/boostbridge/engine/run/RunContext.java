package dev.boostbridge.engine.run;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.process.Supervisor;
import dev.boostbridge.engine.source.Sources;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * What all processes of a run share.
 *
 * @param workDirectory where long output and the durations are kept
 */
record RunContext(Supervisor supervisor, Settings settings, Path workDirectory, Notices notices, Sources sources) {
    Optional<Duration> timeout(Binary binary) {
        return settings.timeout().or(binary::timeout);
    }
}
