package dev.boostbridge.engine.cmake;

import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Relocation;
import dev.boostbridge.engine.os.Host;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The variables of a script. It throws an {@link IllegalArgumentException} where only CMake can tell a value. */
record ScriptScope(Map<String, String> variables, Map<String, String> environment) {
    private static final Pattern SPECIAL = Pattern.compile("(?s)\\\\(.)|\\$(ENV)?\\{([\\w./+-]*)}|\\$\\w*\\{");
    private static final Pattern OF_ENVIRONMENT = Pattern.compile("ENV\\{(.+)}");
    // CMake and Java read a regular expression alike if it has only these.
    private static final Pattern PLAIN_REGEX = Pattern.compile("[\\w^$()|\\[\\]-]+");

    ScriptScope copy() {
        return new ScriptScope(new HashMap<>(variables), Host.variables(environment));
    }

    void take(ScriptScope other) {
        variables.clear();
        variables.putAll(other.variables);
        environment.putAll(other.environment);
    }

    List<String> expand(List<ScriptParser.Argument> arguments, Relocation relocation) {
        List<String> words = new ArrayList<>();
        for (ScriptParser.Argument argument : arguments) {
            List<String> values = switch (argument.quoting()) {
                case BRACKETS -> List.of(argument.text());
                case QUOTES -> List.of(expand(argument.text()));
                case NONE -> ScriptParser.itemsOf(expand(argument.text()));
            };
            values.forEach(value -> words.add(relocation.apply(value)));
        }
        return words;
    }

    private String expand(String text) {
        return SPECIAL.matcher(text).replaceAll(found -> Matcher.quoteReplacement(valueOf(found)));
    }

    private String valueOf(MatchResult found) {
        if (found.group(1) != null) {
            return switch (found.group(1)) {
                case "n" -> "\n";
                case "r" -> "\r";
                case "t" -> "\t";
                case "\n" -> "";
                case ";" -> "\\;";
                default -> found.group(1);
            };
        }
        String name = found.group(3);
        if (name != null && found.group(2) != null) {
            return Host.variable(name, environment);
        }
        if (name == null || (name.startsWith("CMAKE_") && !variables.containsKey(name))) {
            throw new IllegalArgumentException(found.group());
        }
        return variables.getOrDefault(name, "");
    }

    void set(List<String> words) {
        if (words.isEmpty() || words.contains("CACHE") || words.contains("PARENT_SCOPE")) {
            throw new IllegalArgumentException("this form of set");
        }
        Matcher ofEnvironment = OF_ENVIRONMENT.matcher(words.get(0));
        if (ofEnvironment.matches()) {
            environment.put(ofEnvironment.group(1), words.size() < 2 ? Launch.UNSET : words.get(1));
        } else {
            variables.put(words.get(0), String.join(";", words.subList(1, words.size())));
        }
    }

    /** Knows the conditions that CMake writes. */
    boolean holds(List<String> words, Path folder) {
        if (words.size() > 1 && words.get(0).equals("NOT")) {
            return !holds(words.subList(1, words.size()), folder);
        }
        if (words.size() == 2 && words.get(0).equals("EXISTS")) {
            return Files.exists(folder.resolve(words.get(1)));
        }
        if (words.size() == 3
                && words.get(1).equals("MATCHES")
                && PLAIN_REGEX.matcher(words.get(2)).matches()) {
            return Pattern.compile(words.get(2))
                    .matcher(variables.getOrDefault(words.get(0), words.get(0)))
                    .find();
        }
        throw new IllegalArgumentException("the condition " + String.join(" ", words));
    }
}
