package dev.boostbridge.engine.os;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.text.Text;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What Windows does to a command line. A Windows program under wine gets the same, on any host. */
public final class Windows {
    private static final Pattern PROGRAM = Pattern.compile("(?is).*\\.(exe|com|cmd|bat)");
    // PowerShell gives a meaning to @ and the comma, and cmd to the percent sign.
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w+=:./\\\\-][\\w+=:./\\\\#-]*");

    private Windows() {}

    public static boolean starts(Path executable) {
        return Host.WINDOWS || executable.toString().toLowerCase(Locale.ROOT).endsWith(".exe");
    }

    /** Windows converts arguments to its ANSI code page. This is the text that then arrives as the bytes of the word. */
    public static String arrivingAs(String word) {
        return arrivingAs(
                Text.bytesOfWord(word),
                Charset.forName(Host.WINDOWS ? System.getProperty("sun.jnu.encoding", "Cp1252") : "Cp1252"));
    }

    static String arrivingAs(byte[] bytes, Charset codePage) {
        String spelt = new String(bytes, codePage);
        // Java has no letters for five bytes of the Western code page, which Windows maps to themselves.
        return spelt.length() != bytes.length
                ? spelt
                : IntStream.range(0, bytes.length)
                        .mapToObj(i ->
                                Character.toString(spelt.charAt(i) == '\uFFFD' ? bytes[i] & 0xFF : spelt.charAt(i)))
                        .collect(joining());
    }

    /** The files that a word may stand for. Maven's folder has both mvn, for sh, and mvn.cmd. */
    static List<String> programNames(String word) {
        return PROGRAM.matcher(word).matches()
                ? List.of(word)
                : List.of(word + ".exe", word + ".com", word + ".cmd", word + ".bat");
    }

    /** Java puts quotes around a word with spaces, but leaves the quotes inside it bare. */
    static String escapedForJava(String word) {
        return word.replaceAll("(\\\\*)\"", "$1$1\\\\\"");
    }

    /** For a person to paste into cmd or PowerShell. */
    static String quoted(String word) {
        return PLAIN_WORD.matcher(word).matches()
                ? word
                : '"' + escapedForJava(word).replaceFirst("\\\\+$", "$0$0") + '"';
    }

    /** Where Windows has its own DLLs. On another system, that is the folder of the wine which this environment chooses. */
    public static String systemFolder(Map<String, String> environment) {
        String prefix = Host.variable("WINEPREFIX", environment);
        return Host.WINDOWS
                ? System.getenv("SystemRoot") + "/System32"
                : (prefix.isEmpty() ? System.getProperty("user.home") + "/.wine" : prefix)
                        + "/drive_c/windows/system32";
    }
}
