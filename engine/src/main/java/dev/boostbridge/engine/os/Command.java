package dev.boostbridge.engine.os;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.Launch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A command line, with its directory and the changes to its environment.
 *
 * @param withheld variables that the process does not inherit
 */
public record Command(List<String> words, Path directory, Map<String, String> environment, Set<String> withheld) {
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-][\\w@%+=:,./#-]*");

    public Command(List<String> words, Path directory, Map<String, String> environment) {
        this(words, directory, environment, Set.of());
    }

    public Command after(List<String> prefix) {
        return new Command(Stream.concat(prefix.stream(), words.stream()).toList(), directory, environment, withheld);
    }

    public Command with(Map<String, String> variables) {
        Map<String, String> all = Host.variables(environment);
        all.putAll(variables);
        return new Command(words, directory, all, withheld);
    }

    /** The value that the process gets; empty if it gets none. */
    public String variable(String name) {
        return Host.variable(name, environment);
    }

    /** For a person to paste into a shell; the bridge never runs this text. */
    public String forShell() {
        List<String> parts =
                new ArrayList<>(List.of(Host.WINDOWS ? "cd /d" : "cd", quoted(directory.toString()), "&&"));
        environment.forEach((name, value) -> {
            if (value.equals(Launch.UNSET)) {
                parts.add(0, Host.WINDOWS ? "set \"" + name + "=\" &&" : "unset " + name + " &&");
            } else {
                parts.add(Host.WINDOWS ? "set \"" + name + "=" + value + "\" &&" : name + "=" + quoted(value));
            }
        });
        words.forEach(word -> parts.add(quoted(word)));
        return String.join(" ", parts);
    }

    /** A line for a person to paste into a shell. */
    public static String quoted(List<String> words) {
        return words.stream().map(Command::quoted).collect(joining(" "));
    }

    /** One word, for a person to paste into a shell. */
    public static String quoted(String word) {
        if (Host.WINDOWS) {
            return Windows.quoted(word);
        }
        return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
