package dev.boostbridge.maven;

import dev.boostbridge.engine.config.CMakeSpec;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code <cmake>} element. Maven fills the fields. */
public final class CMakeConfig {
    @Nullable
    File sourceDirectory;

    @Nullable
    File buildDirectory;

    @Nullable
    String preset;

    @Nullable
    String generator;

    Map<String, @Nullable String> cacheVariables = Map.of();

    boolean namesAFolder() {
        return sourceDirectory != null || buildDirectory != null;
    }

    CMakeSpec toSpec(Path defaultSources) {
        return new CMakeSpec(
                sourceDirectory == null
                        ? defaultSources
                        : sourceDirectory.toPath().normalize(),
                Optional.ofNullable(buildDirectory)
                        .map(directory -> directory.toPath().normalize()),
                Optional.ofNullable(preset),
                Optional.ofNullable(generator),
                BinaryConfig.values(cacheVariables));
    }
}
