package dev.boostbridge.cli;

import static java.util.stream.Collectors.joining;

/** The text of {@code --help}. */
final class Help {
    static final String USAGE = "[run|list|debug|bisect|watch] [PATTERN...] [OPTION...] [-- ARG...]";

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
                        .map(option -> String.format("  %-30s %s\n", option.spelling(), option.help()))
                        .collect(joining())
                + "Exit code: 0 passed, 1 failed, 2 wrong usage or no match, 3 no build or listing.\n";
    }
}
