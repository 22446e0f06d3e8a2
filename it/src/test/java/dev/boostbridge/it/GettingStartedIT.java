package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types the commands of docs/getting-started.md into a terminal, and expects what the page shows after each. */
@Tag(Tools.MATRIX)
class GettingStartedIT {
    private static final Pattern BLOCK = Pattern.compile("(?s)(?:`([\\w.]+)`:\n\n)?```(\\w+)\n(.*?)```");

    @TempDir
    Path home;

    @Test
    void eachCommandPrintsWhatThePageShows() throws Exception {
        Files.copy(Packages.tarball(), home.resolve(Packages.tarball().getFileName()));
        int commands = 0;
        try (Tmux terminal = new Tmux(home)) {
            terminal.start("env HOME=" + home + " PS1='ready> ' bash --norc");
            for (MatchResult block : BLOCK.matcher(
                            Files.readString(Programs.CHECKOUT.resolve("docs/getting-started.md")))
                    .results()
                    .toList()) {
                if (block.group(1) != null) {
                    Files.writeString(home.resolve("cart").resolve(block.group(1)), block.group(3));
                } else if (block.group(2).equals("console")) {
                    for (String step : block.group(3).substring("$ ".length()).split("\n\\$ ", -1)) {
                        perform(step.lines().toList(), terminal);
                        commands++;
                    }
                }
            }
        }
        assertThat(commands).isGreaterThan(8);
        assertThat(home.resolve("cart/reports/TEST-boosttest.cart_tests.xml"))
                .content()
                .contains("tests=\"2\"");
        assertThat(home.resolve("cart/run.html")).exists();
    }

    private void perform(List<String> step, Tmux terminal) throws Exception {
        terminal.type("clear; echo cleared", "Enter");
        terminal.expectLine("cleared");
        terminal.type("-l", "clear; " + step.get(0) + "; echo ended $?");
        terminal.type("Enter");
        if (step.get(0).contains(" watch")) {
            terminal.expect("q quits");
            Path source = home.resolve("cart/cart_tests.cpp");
            Files.writeString(source, Files.readString(source).replace("== 7", "== 6"));
            terminal.expect("2 passed");
            terminal.type("q");
        }
        boolean fails = step.stream().anyMatch(line -> line.startsWith("FAILED"))
                && !step.get(0).contains(" watch");
        terminal.expectLine("ended \\d+");
        terminal.expectLine("ended " + (fails ? 1 : 0));
        for (String line : step.subList(1, step.size())) {
            // On a busy machine, even a trivial case takes long enough for its heading to have a time.
            String time = line.startsWith("FAILED") ? "(  [\\d.]+ m?s)?" : "";
            String text = Pattern.quote(line)
                    .replace("/home/me", home.toString())
                    .replace("…", "\\E.*\\Q")
                    .replaceAll("[\\d.]+ m?s\\b", "\\\\E[\\\\d.]+ m?s\\\\Q");
            terminal.expectLine(text + time);
        }
    }
}
