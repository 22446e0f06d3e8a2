package dev.boostbridge.engine.project;

import dev.boostbridge.engine.cmake.Origin;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the command was told of its project.
 *
 * @param here where the user stands
 * @param properties by their {@code boost.test.*} keys
 * @param sources what {@code -S} names, and {@code build} what {@code -B} does
 * @param args for every module
 * @param mavenProfiles as for Maven's {@code -P}, or empty
 */
public record CommandLine(
        Path here,
        Map<String, String> properties,
        Optional<Path> sources,
        Optional<Path> build,
        Optional<String> preset,
        Map<String, String> cacheVariables,
        List<String> args,
        String mavenProfiles) {
    public CommandLine withProperty(String key, String value) {
        Map<String, String> changed = new TreeMap<>(properties);
        changed.put(key, value);
        return new CommandLine(here, changed, sources, build, preset, cacheVariables, args, mavenProfiles);
    }

    boolean gives(Setting<?> setting) {
        return properties.containsKey(setting.key());
    }

    /** Adds the project's boost-test.toml, and then this. */
    Configuration over(Configuration bare) {
        return withOptions(TomlSettings.apply(bare, properties, Wording.COMMAND));
    }

    /** Adds all that is no setting. */
    Configuration withOptions(Configuration configuration) {
        Path base = configuration.baseDirectory();
        CMakeSpec cmake = configuration
                .cmake()
                .below(new CMakeSpec(base, build, preset, Optional.empty(), cacheVariables).asTyped(), base);
        Optional<Path> itsSources = build.flatMap(Origin::of)
                .filter(made -> !made.hasMoved())
                .map(Origin::sources)
                .map(Folders::real);
        if (sources.isPresent()
                && !gives(Setting.NO_BUILD)
                && itsSources.isPresent()
                && !itsSources.get().equals(Folders.real(cmake.sourceDirectory()))) {
            throw BridgeException.usage(build.orElseThrow() + " is a build of " + itsSources.get() + ", not of "
                    + cmake.sourceDirectory() + ". Give -B another directory.");
        }
        return configuration.withCMake(cmake).withArgs(args);
    }
}
