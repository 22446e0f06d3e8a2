package dev.boostbridge.engine.config;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.os.Host;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values of settings. Each method throws an {@link IllegalArgumentException} for text of another form. */
final class SettingValues {
    private SettingValues() {}

    static List<String> list(String text) {
        List<String> items = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            if (!item.isBlank()) {
                items.add(item.strip());
            }
        }
        return items;
    }

    static List<String> someOf(String text) {
        require(!list(text).isEmpty());
        return list(text);
    }

    /** Sorted, so that each set has one build directory. */
    static List<String> sanitizers(String text) {
        List<String> names = list(text).stream().distinct().sorted().toList();
        if (names.equals(List.of("none"))) {
            return List.of();
        }
        require(!names.isEmpty()
                && List.of("address", "leak", "thread", "undefined").containsAll(names));
        require(!names.contains("thread") || (!names.contains("address") && !names.contains("leak")));
        return names;
    }

    /** Only quotes are special, so a backslash in a path of Windows stays. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean isInWord = false;
        char quote = 0;
        for (char c : (text + " ").toCharArray()) {
            if (quote == 0 && Character.isWhitespace(c)) {
                words.addAll(isInWord ? List.of(word.toString()) : List.of());
                word.setLength(0);
                isInWord = false;
            } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
                quote = quote == 0 ? c : 0;
                isInWord = true;
            } else {
                word.append(c);
                isInWord = true;
            }
        }
        require(quote == 0);
        return words;
    }

    /** The text that {@link #words} reads as these. */
    static String ofWords(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w=./,:-]+") ? word : "'" + word.replace("'", "'\"'\"'") + "'")
                .collect(joining(" "));
    }

    static List<String> options(String text) {
        List<String> words = words(text);
        require(words.isEmpty() || (words.get(0).startsWith("-") && !words.contains("--")));
        return words;
    }

    static Duration time(String text) {
        Matcher time = matched("(\\d{1,6}(?:\\.\\d+)?) ?(ms|s|m|h)", text);
        long unitMillis = switch (time.group(2)) {
            case "ms" -> 1;
            case "s" -> 1000;
            case "m" -> 60_000;
            default -> 3_600_000;
        };
        long millis = Math.round(Double.parseDouble(time.group(1)) * unitMillis);
        require(millis > 0);
        return Duration.ofMillis(millis);
    }

    static String filter(String text) {
        require(!text.matches(":*|(.*:)?[!+](:.*)?"));
        return text;
    }

    static int rounds(String text) {
        return text.equals("until-failure") ? Settings.UNTIL_FAILURE : positive(text);
    }

    static int count(String text) {
        return text.equals("0") ? 0 : positive(text);
    }

    static Settings.Stress stress(String text) {
        return text.matches("\\d+")
                ? new Settings.Stress(positive(text), Duration.ofDays(365))
                : new Settings.Stress(Integer.MAX_VALUE, time(text));
    }

    /** A seed, {@link Settings#NEW_SEEDS}, or nothing. */
    static String shuffle(String text) {
        return text.matches("\\d+") ? Integer.toString(count(text)) : flag(text) ? Settings.NEW_SEEDS : "";
    }

    static int jobs(String text) {
        int jobs = text.endsWith("C") ? multipleOfCores(text) : positive(text);
        require(jobs <= Limits.JOBS);
        return jobs;
    }

    private static int multipleOfCores(String text) {
        double perCore =
                Double.parseDouble(matched("(\\d{1,4}(?:\\.\\d+)?)C", text).group(1));
        require(perCore > 0);
        return Math.max(1, (int) (perCore * Host.cores()));
    }

    static Settings.Shard shard(String text) {
        if (text.equals("auto")) {
            return Settings.Shard.AUTO;
        }
        Matcher parts = matched("(\\d+)/(\\d{1,6})", text);
        Settings.Shard shard = new Settings.Shard(positive(parts.group(1)), positive(parts.group(2)));
        require(shard.index() <= shard.count());
        return shard;
    }

    static String word(String text) {
        return matched("\\w[\\w.+-]*", text).group();
    }

    static String debugger(String text) {
        String port = matched("gdb|lldb|gdbserver(?::(\\d+))?", text).group(1);
        require(port == null || positive(port) <= 0xFFFF);
        return text;
    }

    static boolean flag(String text) {
        return indexOf(text.toLowerCase(Locale.ROOT), List.of("false", "true")) == 1;
    }

    static int indexOf(String text, List<String> words) {
        require(words.contains(text));
        return words.indexOf(text);
    }

    private static int positive(String text) {
        int number = Integer.parseInt(text);
        require(number > 0);
        return number;
    }

    private static Matcher matched(String regex, String text) {
        Matcher matcher = Pattern.compile(regex).matcher(text);
        require(matcher.matches());
        return matcher;
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException();
        }
    }
}
