package dev.boostbridge.cli;

import dev.boostbridge.engine.config.Setting;
import java.util.Set;

/** The text of {@code --help}. */
final class Help {
    private static final Set<Setting<?>> ONLY_FOR_JAVA = Set.of(Setting.STUBS, Setting.SKIP);

    private Help() {}

    static String text() {
        StringBuilder options = new StringBuilder();
        for (Setting<?> setting : Setting.all()) {
            if (!ONLY_FOR_JAVA.contains(setting)) {
                String value = setting.isFlag()
                        ? ""
                        : setting.choices().isEmpty() ? "=..." : "=" + String.join("|", setting.choices());
                options.append(String.format(
                        "  %-30s %s\n",
                        setting.option() + value + (setting.equals(Setting.JOBS) ? ", -jN" : ""), setting.help()));
            }
        }
        return """
                Usage: boost-test [run|list|debug|bisect|watch] [PATTERN...] [OPTION...] [-- ARG...]
                Builds and runs the Boost.Test cases of the project around the current folder.

                  boost-test Cart/totals '@fast' '!slow*'   by name or label, and all but these
                  boost-test debug tests/cart.cpp:18        the case at that line, in gdb or lldb
                  boost-test watch -j2                      what failed or changed, on each save
                  source <(boost-test completion bash)      completion; likewise for zsh

                """ + options + """
                  -S DIR, -B DIR                 CMake's source and build directory
                  --preset=NAME, -DNAME=VALUE    CMake's preset and cache variables
                  --reports=DIR, --json          write Surefire's XML; print JSON lines
                  --replay                       show the last run again, in any format
                  --color=auto|always|never      colour on the console
                  --verbose, --version           show each command and decision; the version
                Exit code: 0 passed, 1 failed, 2 wrong usage or no match, 3 no build or listing.
                """;
    }
}
