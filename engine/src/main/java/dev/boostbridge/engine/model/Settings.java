package dev.boostbridge.engine.model;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The checked values of every {@link Setting}.
 *
 * @param rounds {@link #UNTIL_FAILURE} for no end
 * @param buildType empty unless the user chose one, so that an existing build directory keeps its own
 */
public record Settings(
        Optional<String> binaries,
        Optional<String> filter,
        Optional<Duration> timeout,
        Duration listTimeout,
        int rounds,
        boolean isolateCases,
        int jobs,
        Optional<Shard> shard,
        Optional<String> buildType,
        boolean backtrace,
        Optional<String> debugger,
        boolean stubs,
        boolean skip) {

    public static final int UNTIL_FAILURE = Integer.MAX_VALUE;

    /** What starting up and shared fixtures may take beyond the limit for one case. */
    public static final Duration SETUP_ALLOWANCE = Duration.ofSeconds(10);

    private static final Duration DEFAULT_LIST_TIMEOUT = Duration.ofSeconds(60);

    /** Part {@code index} of {@code count}, from 1. */
    public record Shard(int index, int count) {}

    /** Throws a {@link BridgeException} that names the first bad value. */
    public static Settings from(Map<String, String> values) {
        Optional<Duration> timeout = read(values, Setting.TIMEOUT, Settings::duration);
        return new Settings(
                read(values, Setting.BINARIES, text -> text),
                read(values, Setting.FILTER, Settings::filter),
                timeout,
                read(values, Setting.LIST_TIMEOUT, Settings::duration)
                        .or(() -> timeout.map(SETUP_ALLOWANCE::plus))
                        .orElse(DEFAULT_LIST_TIMEOUT),
                readOrDefault(
                        values, Setting.REPEAT, text -> text.equals("until-failure") ? UNTIL_FAILURE : positive(text)),
                readOrDefault(
                        values,
                        Setting.ISOLATION,
                        text -> matched("binary|case", text).group().equals("case")),
                readOrDefault(values, Setting.JOBS, Settings::jobs),
                read(values, Setting.SHARD, Settings::shard),
                read(
                        values,
                        Setting.BUILD_TYPE,
                        text -> matched("\\w[\\w.+-]*", text).group()),
                readOrDefault(values, Setting.BACKTRACE, Settings::flag),
                read(values, Setting.DEBUGGER, Settings::debugger),
                readOrDefault(values, Setting.STUBS, Settings::flag),
                readOrDefault(values, Setting.SKIP, Settings::flag));
    }

    public Settings withoutShard() {
        return new Settings(
                binaries,
                filter,
                timeout,
                listTimeout,
                rounds,
                isolateCases,
                jobs,
                Optional.empty(),
                buildType,
                backtrace,
                debugger,
                stubs,
                skip);
    }

    private static <T> Optional<T> read(Map<String, String> values, Setting setting, Function<String, T> parser) {
        String text = values.getOrDefault(setting.key(), "").strip();
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(parser.apply(text));
        } catch (IllegalArgumentException e) {
            throw setting.rejecting(text);
        }
    }

    private static <T> T readOrDefault(Map<String, String> values, Setting setting, Function<String, T> parser) {
        return read(values, setting, parser).orElseGet(() -> parser.apply(setting.defaultValue()));
    }

    private static Duration duration(String text) {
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

    private static String filter(String text) {
        require(!text.matches(":*|(.*:)?[!+](:.*)?"));
        return text;
    }

    private static int jobs(String text) {
        if (!text.endsWith("C")) {
            return positive(text);
        }
        double perCore =
                Double.parseDouble(matched("(\\d{1,4}(?:\\.\\d+)?)C", text).group(1));
        require(perCore > 0);
        return Math.max(1, (int) (perCore * Host.cores()));
    }

    private static Shard shard(String text) {
        Matcher parts = matched("(\\d+)/(\\d{1,6})", text);
        Shard shard = new Shard(positive(parts.group(1)), positive(parts.group(2)));
        require(shard.index() <= shard.count());
        return shard;
    }

    private static String debugger(String text) {
        String port = matched("gdb|lldb|gdbserver(?::(\\d+))?", text).group(1);
        require(port == null || positive(port) <= 0xFFFF);
        return text;
    }

    private static boolean flag(String text) {
        return Boolean.parseBoolean(matched("(?i)true|false", text).group());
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
