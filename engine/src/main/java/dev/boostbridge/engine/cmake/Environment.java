package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CTest's {@code ENVIRONMENT} and {@code ENVIRONMENT_MODIFICATION}. */
final class Environment {
    private static final Pattern MODIFICATION = Pattern.compile("(?s)([^=]+)=(\\w+):(.*)");

    private Environment() {}

    static Map<String, String> of(List<String> assignments, List<String> modifications, Map<String, String> inherited) {
        if (assignments.isEmpty() && modifications.isEmpty()) {
            return inherited;
        }
        Map<String, String> assigned = Host.variables(inherited);
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            assigned.put(parts[0], parts.length == 2 ? parts[1] : Launch.UNSET);
        }
        Map<String, String> environment = Host.variables(assigned);
        for (String modification : modifications) {
            Matcher parts = MODIFICATION.matcher(modification);
            if (parts.matches()) {
                String name = parts.group(1);
                String original = assigned.getOrDefault(name, requireNonNullElse(System.getenv(name), Launch.UNSET));
                environment.put(
                        name,
                        modified(
                                original,
                                environment.getOrDefault(name, original).replace(Launch.UNSET, ""),
                                parts.group(2),
                                parts.group(3)));
            }
        }
        return environment;
    }

    private static String modified(String original, String current, String operation, String value) {
        String separator = current.isEmpty() || operation.startsWith("string")
                ? ""
                : operation.startsWith("path") ? File.pathSeparator : ";";
        return switch (operation) {
            case "reset" -> original;
            case "unset" -> Launch.UNSET;
            case "set" -> value;
            default -> operation.endsWith("prepend") ? value + separator + current : current + separator + value;
        };
    }
}
