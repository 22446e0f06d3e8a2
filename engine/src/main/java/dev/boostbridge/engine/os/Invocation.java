package dev.boostbridge.engine.os;

import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.text.Text;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns a {@link Command} into what Java starts. */
public final class Invocation {
    // Receives each word with its bytes in octal, so nothing in a word is ever interpreted.
    private static final String RELAY =
            "for word; do shift; word=$(printf '%b.' \"$word\"); set -- \"$@\" \"${word%.}\"; done; exec \"$@\"";

    private Invocation() {}

    public static ProcessBuilder of(Command command) {
        ProcessBuilder builder =
                new ProcessBuilder().directory(command.directory().toFile());
        Starter.undoChanges(builder.environment());
        if (Host.WINDOWS) {
            return onWindows(command, builder);
        }
        builder.environment().keySet().removeAll(command.withheld());
        Map<String, String> variables = new LinkedHashMap<>();
        List<String> assignments = new ArrayList<>();
        command.environment().forEach((name, value) -> {
            if (value.equals(Launch.UNSET)) {
                builder.environment().remove(name);
            } else {
                variables.put(name, value);
                assignments.add(name + "=" + value);
            }
        });

        if (canEncode(command.words()) && canEncode(assignments)) {
            builder.environment().putAll(variables);
            return builder.command(command.words());
        }
        List<String> words = new ArrayList<>(List.of("/bin/sh", "-c", RELAY, "boost-test-relay", "env"));
        Stream.concat(assignments.stream(), command.words().stream()).forEach(word -> words.add(octal(word)));
        return builder.command(words);
    }

    /** Java would keep Path beside PATH, and Windows would look for the program with this JVM's directory and PATH. */
    private static ProcessBuilder onWindows(Command command, ProcessBuilder builder) {
        Map<String, String> variables = Host.variables(builder.environment());
        command.withheld().forEach(variables::remove);
        variables.putAll(command.environment());
        variables.values().removeIf(Launch.UNSET::equals);
        builder.environment().clear();
        // Java refuses the names under which cmd keeps its own state, such as =C:.
        variables.keySet().removeIf(name -> name.startsWith("="));
        builder.environment().putAll(variables);
        List<String> words = new ArrayList<>(command.words());
        Host.findProgram(words.get(0), command.directory(), command.environment())
                .ifPresent(program -> words.set(0, program.toString()));
        return builder.command(words.stream().map(Windows::escapedForJava).toList());
    }

    /** In the POSIX locale Java would pass each letter beyond ASCII as a question mark, and in none can it pass a byte that is not text. */
    private static boolean canEncode(List<String> words) {
        String encoding = Runtime.version().feature() < 18
                ? Charset.defaultCharset().name()
                : System.getProperty("sun.jnu.encoding", "UTF-8");
        return words.stream()
                .allMatch(word -> word.codePoints()
                        .allMatch(c -> c < 0x80 || (encoding.equals("UTF-8") && !Text.standsForByte(c))));
    }

    private static String octal(String word) {
        StringBuilder escaped = new StringBuilder();
        for (byte part : Text.bytesOfWord(word)) {
            escaped.append(
                    part < 0 || part == '\\'
                            ? "\\0" + Integer.toOctalString(part & 0xFF)
                            : String.valueOf((char) part));
        }
        return escaped.toString();
    }
}
