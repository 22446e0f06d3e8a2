package dev.boostbridge.cli;

import dev.boostbridge.engine.config.Setting;
import java.util.List;
import java.util.stream.Stream;

/** An option as the help and the man page show it. */
record Option(String spelling, String help) {

    private static final List<Option> OWN = List.of(
            new Option(Arguments.SOURCES + " DIR, " + Arguments.BUILD + " DIR", "CMake's source and build directory"),
            new Option(Arguments.PRESET + "=NAME, -DNAME=VALUE", "CMake's preset and cache variables"),
            new Option(Arguments.MAVEN_PROFILE + "=NAME, -PNAME", "a profile of the pom"),
            new Option(Arguments.REPORTS + "=DIR, " + Arguments.JSON, "write Surefire's XML; print JSON lines"),
            new Option(Arguments.REPLAY, "show the last run again, in any format"),
            new Option(Arguments.BAZEL + " BINARY [ARG...]", "run one test for Bazel's --run_under"),
            new Option(Arguments.COLOR + "=" + String.join("|", Arguments.COLORS), "colour on the console"),
            new Option(Arguments.VERBOSE + ", " + Arguments.VERSION, "show each command and decision; the version"));

    static List<Option> all() {
        return Stream.concat(
                        Setting.all().stream()
                                .filter(setting -> !setting.has(Setting.Trait.ONLY_FOR_JAVA))
                                .map(Option::of),
                        OWN.stream())
                .toList();
    }

    private static Option of(Setting<?> setting) {
        String value = setting.isFlag()
                ? ""
                : setting.choices().isEmpty() ? "=..." : "=" + String.join("|", setting.choices());
        return new Option(setting.option() + value + (setting.equals(Setting.JOBS) ? ", -jN" : ""), setting.help());
    }
}
