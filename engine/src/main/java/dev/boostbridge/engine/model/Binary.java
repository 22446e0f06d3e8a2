package dev.boostbridge.engine.model;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One Boost.Test executable with its settings.
 *
 * @param id stands for it in reports and unique ids; an ASCII identifier, unique in the project
 * @param timeout its own limit for a case, which {@code boost.test.timeout} overrides
 * @param disabledFilters Boost filters for cases that the build system has switched off
 * @param sourceDirectories where the build system says that its sources are
 */
public record Binary(
        String id,
        Path executable,
        Launch launch,
        Optional<Duration> timeout,
        List<String> disabledFilters,
        List<Path> sourceDirectories) {

    public static Binary of(String id, Path executable, Launch launch) {
        return new Binary(id, executable, launch, Optional.empty(), List.of(), List.of());
    }

    public Binary withId(String newId) {
        return new Binary(newId, executable, launch, timeout, disabledFilters, sourceDirectories);
    }

    public Binary withLaunch(Launch newLaunch) {
        return new Binary(id, executable, newLaunch, timeout, disabledFilters, sourceDirectories);
    }

    /** The executable's name, without {@code .exe}. */
    public String fileName() {
        return nameOf(executable);
    }

    public static String nameOf(Path executable) {
        String name = String.valueOf(executable.getFileName());
        return name.toLowerCase(Locale.ROOT).endsWith(".exe") ? name.substring(0, name.length() - 4) : name;
    }
}
