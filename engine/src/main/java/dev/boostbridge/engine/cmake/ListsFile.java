package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What can be read from a CMakeLists.txt without running it. It only gives hints; CMake has the last word. */
public record ListsFile(Path folder, String text) {
    private static final Pattern CALL = Pattern.compile("(?m)^\\s*(\\w+)\\s*\\(([^)]*)");
    private static final Pattern OPERAND = Pattern.compile("(NOT\\s+)?(?:\\$\\{)?\\b([A-Za-z_]\\w*)");

    /** Empty where there is none. */
    public static ListsFile in(Path folder) {
        try {
            return new ListsFile(
                    folder,
                    SourceText.decode(Files.readAllBytes(folder.resolve("CMakeLists.txt")))
                            .replaceAll("(?m)^\\s*#.*", ""));
        } catch (IOException e) {
            return new ListsFile(folder, "");
        }
    }

    public boolean calls(String command) {
        return CALL.matcher(text).results().anyMatch(call -> call.group(1).equalsIgnoreCase(command));
    }

    /** False if it is sure not to add that folder below its own. */
    public boolean mayAdd(Path below) {
        for (Path level : folder.relativize(below)) {
            if (Pattern.compile("(?<![\\w-])" + Pattern.quote(level.toString()) + "(?![\\w-])")
                    .matcher(text)
                    .find()) {
                return true;
            }
        }
        return CALL.matcher(text)
                .results()
                .anyMatch(call -> call.group(1).equalsIgnoreCase("include")
                        || (call.group(1).equalsIgnoreCase("add_subdirectory")
                                && call.group(2).contains("$")));
    }

    boolean speaksOfBoostTests() {
        return Pattern.compile("(?i)unit_test_framework|add_test|boost")
                .matcher(text)
                .find();
    }

    /** The variables in the conditions around its tests, each with whether it has to be on. */
    Map<String, Boolean> guardsOfTests() {
        Map<String, Boolean> guards = new LinkedHashMap<>();
        Deque<Map<String, Boolean>> open = new ArrayDeque<>();
        Map<String, Boolean> sinceReturn = new LinkedHashMap<>();
        for (MatchResult call : CALL.matcher(text).results().toList()) {
            String command = call.group(1).toLowerCase(Locale.ROOT);
            Map<String, Boolean> closed =
                    command.matches("else(if)?|endif") ? requireNonNullElse(open.poll(), Map.of()) : Map.of();
            if (command.matches("(else)?if|else")) {
                open.push(command.equals("else") ? opposite(closed) : operands(call.group(2)));
            } else if (command.equals("return") && !open.isEmpty()) {
                sinceReturn.putAll(opposite(open.element()));
            } else if (command.equals("add_test") || (command.equals("add_subdirectory") && addsTests(call.group(2)))) {
                open.forEach(guards::putAll);
                guards.putAll(sinceReturn);
            }
        }
        return guards;
    }

    private boolean addsTests(String arguments) {
        String name = arguments.strip().split("\\s+", -1)[0].replaceAll("\"|\\$\\{\\w+}/", "");
        return name.toLowerCase(Locale.ROOT).contains("test")
                || (name.matches("[\\w./-]+")
                        && in(folder.resolve(name)).text.matches("(?is).*(add_test|unit_test_framework).*"));
    }

    private static Map<String, Boolean> operands(String condition) {
        Map<String, Boolean> operands = new LinkedHashMap<>();
        OPERAND.matcher(condition)
                .results()
                .forEach(operand -> operands.put(operand.group(2), operand.group(1) == null));
        operands.keySet().removeAll(Set.of("AND", "OR", "DEFINED"));
        // A comparison says nothing of on and off.
        return condition.matches("(?s).*\\b(\\w*EQUAL|\\w*LESS|\\w*GREATER|MATCHES|EXISTS|TARGET)\\b.*")
                ? operands.entrySet().stream()
                        .filter(operand -> condition.matches(
                                "(?s)(.*\\b(AND|OR|NOT)\\s+|\\s*)" + operand.getKey() + "(\\s+(AND|OR)\\b.*|\\s*)"))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))
                : operands;
    }

    private static Map<String, Boolean> opposite(Map<String, Boolean> operands) {
        Map<String, Boolean> opposite = new LinkedHashMap<>(operands);
        opposite.replaceAll((name, isOn) -> !isOn);
        return opposite;
    }
}
