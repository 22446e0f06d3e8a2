package dev.boostbridge.engine.config;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Every {@code boost.test.*} key, with its parser, its default and its help. The command's options derive from this
 * list, and tests hold the manual and the plugin's parameters to it.
 *
 * @param name the plugin's parameter
 * @param defaultValue empty if there is none
 * @param forms what a value may look like
 * @param parser throws an {@link IllegalArgumentException} for any other text
 */
public record Setting<T>(
        String name, String defaultValue, String help, String forms, Function<String, T> parser, Set<Trait> traits) {
    public static final String PREFIX = "boost.test.";
    private static final String TIME = "a time above zero, such as 500ms, 3s, 2m or 1h";
    private static final String FLAG = "true or false";
    private static final List<Setting<?>> ALL = new ArrayList<>();

    /** What the rest of the bridge has to know of a setting. */
    public enum Trait {
        /** It cannot change what a given executable makes of a given set of cases. A change to any other setting makes cases due. */
        KEEPS_VERDICTS,
        /** It decides which cases run in which process, or how often. Each try of a bisection does without it. */
        SHAPES_PROCESSES,
        /** A command has to repeat it to reach the same binaries. */
        CHOOSES_BINARIES,
        /** An override of boost-test.toml may set it for some cases. */
        FOR_SOME_CASES,
        /** The command's help leaves it out. */
        ONLY_FOR_JAVA
    }

    /** What a process runs. */
    public enum Isolation {
        BINARY,
        CASE
    }

    /** What becomes of the CTest entries that start no Boost.Test binary. */
    public enum OtherTests {
        WARN,
        RUN,
        IGNORE
    }

    /** What the console shows. */
    public enum Show {
        FAILURES,
        ALL,
        OUTPUT
    }

    /** How a failure's place is written: as file:line, or as file(line), which Visual Studio needs to jump there. */
    public enum ErrorFormat {
        GCC,
        MSVC
    }

    /** Which cases are worth running again. */
    public enum Only {
        FAILED,
        CHANGED
    }

    public static final Setting<List<String>> BINARIES = declare(
            "binaries",
            "",
            "executables to run, in place of the project's",
            "paths or globs, separated by commas",
            SettingValues::list,
            Trait.KEEPS_VERDICTS,
            Trait.CHOOSES_BINARIES);
    public static final Setting<String> FILTER = declare(
            "filter",
            "",
            "a filter in Boost's --run_test grammar",
            "a filter as for Boost's --run_test, such as Suite/case:@label:!slow",
            SettingValues::filter,
            Trait.KEEPS_VERDICTS);
    public static final Setting<Only> ONLY = choice(
            "only",
            "",
            "only cases that failed, or also those that changed",
            Only.values(),
            Trait.KEEPS_VERDICTS,
            Trait.SHAPES_PROCESSES);
    public static final Setting<Boolean> FAIL_FAST =
            flag("failFast", "stop at the first failure", Trait.KEEPS_VERDICTS, Trait.SHAPES_PROCESSES);
    public static final Setting<Boolean> LIVE = flag("live", "show output as it is printed", Trait.KEEPS_VERDICTS);
    public static final Setting<Show> SHOW =
            choice("show", "failures", "what the console shows of each case", Show.values(), Trait.KEEPS_VERDICTS);
    public static final Setting<ErrorFormat> ERROR_FORMAT = choice(
            "errorFormat", "gcc", "places as file:line, or as file(line)", ErrorFormat.values(), Trait.KEEPS_VERDICTS);
    public static final Setting<String> HTML =
            declare("html", "", "write the run as one page", "the path of a file", text -> text, Trait.KEEPS_VERDICTS);
    public static final Setting<Duration> TIMEOUT =
            declare("timeout", "", "the limit for one case", TIME, SettingValues::time, Trait.FOR_SOME_CASES);
    public static final Setting<Duration> LIST_TIMEOUT = declare(
            "listTimeout",
            "",
            "the limit for a binary to list its tests",
            TIME,
            SettingValues::time,
            Trait.KEEPS_VERDICTS);
    public static final Setting<Integer> REPEAT = declare(
            "repeat",
            "1",
            "rounds to run, or until-failure",
            "a number from 1, or until-failure",
            SettingValues::rounds,
            Trait.SHAPES_PROCESSES);
    public static final Setting<Integer> RETRIES = declare(
            "retries",
            "0",
            "further attempts for a case that fails",
            "a number from 0",
            SettingValues::count,
            Trait.SHAPES_PROCESSES,
            Trait.FOR_SOME_CASES);
    public static final Setting<Boolean> FAIL_ON_FLAKY = flag("failOnFlaky", "fail if a case passes only on a retry");
    public static final Setting<Settings.Stress> STRESS = declare(
            "stress",
            "",
            "rounds or a time to run for, counting failures",
            "a number from 1, or a time such as 30s or 5m",
            SettingValues::stress,
            Trait.SHAPES_PROCESSES);
    public static final Setting<String> SHUFFLE = declare(
            "shuffle",
            "false",
            "run in a random order, or in that of a seed",
            "true, false or a seed from 0 to 2147483647",
            SettingValues::shuffle,
            Trait.SHAPES_PROCESSES);
    public static final Setting<Isolation> ISOLATION = choice(
            "isolation",
            "binary",
            "a process for each binary or each case",
            Isolation.values(),
            Trait.SHAPES_PROCESSES,
            Trait.FOR_SOME_CASES);
    public static final Setting<Integer> JOBS = declare(
            "jobs",
            "1",
            "processes at once",
            "a number, or a multiple of the cores such as 1C or 0.5C, that comes to between 1 and " + Limits.JOBS,
            SettingValues::jobs,
            Trait.SHAPES_PROCESSES);
    public static final Setting<Settings.Shard> SHARD = declare(
            "shard",
            "",
            "this machine's part of the run, as i/n, or auto",
            "i/n with i from 1 to n, such as 2/3, or auto",
            SettingValues::shard,
            Trait.KEEPS_VERDICTS,
            Trait.SHAPES_PROCESSES);
    public static final Setting<String> DURATIONS = declare(
            "durations",
            "",
            "divide the parts by the times in this record",
            "the path of a record",
            text -> text,
            Trait.KEEPS_VERDICTS);
    public static final Setting<String> RECORD = declare(
            "record",
            "",
            "write the run to a file, for any machine to read",
            "the path of a file",
            text -> text,
            Trait.KEEPS_VERDICTS);
    public static final Setting<List<String>> MERGE = declare(
            "merge",
            "",
            "show the records of parts as one run",
            "paths or globs of records, separated by commas",
            SettingValues::someOf,
            Trait.KEEPS_VERDICTS);
    public static final Setting<Boolean> NO_BUILD =
            flag("noBuild", "test a build directory as it is, wherever it lies", Trait.CHOOSES_BINARIES);
    public static final Setting<String> BUILD_TYPE = declare(
            "buildType",
            "Debug",
            "the CMake configuration",
            "a CMake configuration, such as Debug or Release",
            SettingValues::word,
            Trait.KEEPS_VERDICTS,
            Trait.CHOOSES_BINARIES);
    public static final Setting<List<String>> EXCLUDE_TARGETS = declare(
            "excludeTargets",
            "",
            "CMake targets to leave out",
            "names of targets, separated by commas; * stands for any text",
            SettingValues::list,
            Trait.KEEPS_VERDICTS,
            Trait.CHOOSES_BINARIES);
    public static final Setting<OtherTests> OTHER_TESTS =
            choice("otherTests", "warn", "CTest entries without Boost.Test", OtherTests.values(), Trait.KEEPS_VERDICTS);
    public static final Setting<Boolean> COVERAGE =
            flag("coverage", "measure coverage with gcovr", Trait.KEEPS_VERDICTS);
    public static final Setting<List<String>> SANITIZE = declare(
            "sanitize",
            "",
            "sanitizers to build with, as address,undefined",
            "address, undefined, leak or thread, separated by commas, or none; thread goes with neither address nor leak",
            SettingValues::sanitizers,
            Trait.CHOOSES_BINARIES);
    public static final Setting<List<String>> WRAPPER = declare(
            "wrapper",
            "",
            "words before each executable, such as valgrind",
            "a program and its options, in which spaces separate words and pairs of quotes group them",
            SettingValues::words,
            Trait.CHOOSES_BINARIES);
    public static final Setting<List<String>> BOOST_OPTIONS = declare(
            "boostOptions",
            "",
            "Boost's own parameters, as --log_level=all",
            "Boost's parameters with their dashes, separated by spaces, such as --log_level=all",
            SettingValues::options,
            Trait.CHOOSES_BINARIES);
    public static final Setting<Boolean> BACKTRACE =
            flag("backtrace", "report the stacks of each crash or hang", Trait.KEEPS_VERDICTS, Trait.SHAPES_PROCESSES);
    public static final Setting<String> DEBUGGER = declare(
            "debugger",
            "",
            "the debugger: gdb, lldb or gdbserver:PORT",
            "gdb, lldb, gdbserver or gdbserver:PORT",
            SettingValues::debugger,
            Trait.KEEPS_VERDICTS);
    public static final Setting<String> PROFILE = declare(
            "profile",
            "",
            "a profile of boost-test.toml",
            "the name of a profile",
            text -> text,
            Trait.KEEPS_VERDICTS,
            Trait.CHOOSES_BINARIES);
    public static final Setting<Boolean> STUBS =
            flag("stubs", "generate a Java method for each case", Trait.KEEPS_VERDICTS, Trait.ONLY_FOR_JAVA);
    public static final Setting<Boolean> SKIP =
            flag("skip", "run no Boost.Test case", Trait.KEEPS_VERDICTS, Trait.ONLY_FOR_JAVA);

    private static <T> Setting<T> declare(
            String name, String defaultValue, String help, String forms, Function<String, T> parser, Trait... traits) {
        Setting<T> setting = new Setting<>(name, defaultValue, help, forms, parser, Set.of(traits));
        ALL.add(setting);
        return setting;
    }

    private static Setting<Boolean> flag(String name, String help, Trait... traits) {
        return declare(name, "false", help, FLAG, SettingValues::flag, traits);
    }

    private static <E extends Enum<E>> Setting<E> choice(
            String name, String defaultValue, String help, E[] values, Trait... traits) {
        List<String> words = new ArrayList<>();
        for (E value : values) {
            words.add(value.name().toLowerCase(Locale.ROOT));
        }
        return declare(
                name,
                defaultValue,
                help,
                String.join(" or ", words),
                text -> values[SettingValues.indexOf(text, words)],
                traits);
    }

    public static List<Setting<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    public static List<Setting<?>> with(Trait trait) {
        return ALL.stream().filter(setting -> setting.has(trait)).toList();
    }

    /** Asks for each key, and keeps those that have a value. */
    public static Map<String, String> collect(Function<String, Optional<String>> lookup) {
        Map<String, String> values = new TreeMap<>();
        for (Setting<?> setting : ALL) {
            lookup.apply(setting.key()).ifPresent(value -> values.put(setting.key(), value));
        }
        return values;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public String key() {
        return PREFIX + name;
    }

    /** Whether its name alone means true. */
    public boolean isFlag() {
        return defaultValue.equals("false");
    }

    /** As the command spells it. */
    public String option() {
        StringBuilder option = new StringBuilder("--");
        for (int i = 0; i < name.length(); i++) {
            option.append(Character.isUpperCase(name.charAt(i)) ? "-" : "")
                    .append(Character.toLowerCase(name.charAt(i)));
        }
        return option.toString();
    }

    /** The words that it takes, if they are few. */
    public List<String> choices() {
        return forms.matches("\\w+( or \\w+)+") ? List.of(forms.split(" or ", -1)) : List.of();
    }

    /** A bad value is refused under the spelling of the name that the user gave. */
    public T parse(String text, String spelling) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw BridgeException.usage(spelling + " cannot be \"" + text + "\". Give " + forms + ".");
        }
    }
}
