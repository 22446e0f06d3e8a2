package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CTest's {@code ENVIRONMENT} and {@code ENVIRONMENT_MODIFICATION}. */
final class Environment {
    private static final Pattern MODIFICATION = Pattern.compile("(?s)([^=]+)=(\\w+):(.*)");

    private Environment() {}

    static Map<String, String> of(List<String> assignments, List<String> modifications) {
        Map<String, String> assigned = new TreeMap<>();
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            assigned.put(parts[0], parts.length == 2 ? parts[1] : "");
        }
        Map<String, String> environment = new TreeMap<>(assigned);
        for (String modification : modifications) {
            Matcher parts = MODIFICATION.matcher(modification);
            if (parts.matches()) {
                String original =
                        assigned.getOrDefault(parts.group(1), requireNonNullElse(System.getenv(parts.group(1)), ""));
                environment.put(
                        parts.group(1),
                        modified(
                                original,
                                environment.getOrDefault(parts.group(1), original),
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
            case "unset" -> "";
            case "set" -> value;
            default -> operation.endsWith("prepend") ? value + separator + current : current + separator + value;
        };
    }
}
