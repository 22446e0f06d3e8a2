package dev.boostbridge.cli;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.config.Setting;
import java.util.List;
import java.util.stream.Stream;

/** The text of {@code --help}. */
final class Help {
    static final String USAGE = "[run|list|debug|bisect|watch] [PATTERN...] [OPTION...] [-- ARG...]";
    // These are only named, so that the rest fits a screen. The man page explains them.
    private static final List<String> RARE = Stream.of(
                    Setting.LIST_TIMEOUT, Setting.FAIL_ON_FLAKY, Setting.ERROR_FORMAT, Setting.EXCLUDE_TARGETS)
            .map(Setting::option)
            .toList();

    private static final List<String> OF_MACHINES = Stream.concat(
                    Stream.of(Setting.NO_BUILD, Setting.SHARD, Setting.DURATIONS, Setting.RECORD, Setting.MERGE)
                            .map(Setting::option),
                    Stream.of(Arguments.BAZEL))
            .toList();

    private Help() {}

    static String text() {
        return "Usage: boost-test " + USAGE + """

                Builds and runs the Boost.Test cases of the project around the current folder.
                  boost-test Cart/totals '@fast' '!slow*'   by name or label, and all but these
                  boost-test debug tests/cart.cpp:18        the case at that line, in gdb or lldb
                  boost-test watch -j2                      what failed or changed, on each save
                  boost-test completion bash|zsh|powershell the script that completes names

                """
                + Option.all().stream()
                        .filter(option -> Stream.concat(RARE.stream(), OF_MACHINES.stream())
                                .noneMatch(option.spelling()::startsWith))
                        .map(option -> String.format("  %-30s %s\n", option.spelling(), option.help()))
                        .collect(joining())
                + "On several machines: " + String.join(", ", OF_MACHINES) + ".\n"
                + "Also " + String.join(", ", RARE) + ".\n"
                + "Exit code: 0 passed, 1 failed, 2 wrong usage or no match, 3 no build or listing.\n";
    }
}
