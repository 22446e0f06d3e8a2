package dev.boostbridge.engine.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How a binary is started, for listing and running alike.
 *
 * @param options Boost.Test's own parameters
 * @param args the module's own arguments, passed after {@code --}
 * @param wrapper the words before the executable
 */
public record Launch(
        List<String> options,
        List<String> args,
        Path workingDirectory,
        Map<String, String> environment,
        List<String> wrapper) {

    /** As a value of the environment, this removes the variable. No real value can hold it. */
    public static final String UNSET = "\0";

    public static Launch in(Path workingDirectory) {
        return new Launch(List.of(), List.of(), workingDirectory, Map.of(), List.of());
    }

    public Launch withOptions(List<String> newOptions) {
        return new Launch(newOptions, args, workingDirectory, environment, wrapper);
    }

    public Launch withOption(String option) {
        List<String> more = new ArrayList<>(options);
        more.add(option);
        return withOptions(more);
    }

    public Launch withMoreArgs(List<String> more) {
        return new Launch(
                options, Stream.concat(args.stream(), more.stream()).toList(), workingDirectory, environment, wrapper);
    }

    public Launch withWrapper(List<String> newWrapper) {
        return new Launch(options, args, workingDirectory, environment, newWrapper);
    }

    public Launch withEnvironment(Map<String, String> newEnvironment) {
        return new Launch(options, args, workingDirectory, newEnvironment, wrapper);
    }

    /** Adds variables below its own, which win. */
    public Launch inheriting(Map<String, String> inherited) {
        Map<String, String> merged = new LinkedHashMap<>(inherited);
        merged.putAll(environment);
        return withEnvironment(merged);
    }
}
