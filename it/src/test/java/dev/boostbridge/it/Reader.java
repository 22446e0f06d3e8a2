package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Follows the manual in a terminal: saves its files, types its commands, and expects what it shows after each. */
final class Reader implements AutoCloseable {
    private final Path home;
    private final Path project;
    private final Tmux terminal;

    /** @param project where files are saved */
    Reader(Path home, Path project) throws IOException {
        this.home = home;
        this.project = project;
        // The progress of a first download would push the rest off the screen.
        Path profile = Files.writeString(
                home.resolve("profile"),
                "PS1='ready> '; mvn() { '%s/bin/mvn' -ntp '-Dmaven.repo.local=%s' \"$@\"; }"
                        .formatted(System.getProperty("maven.home"), System.getProperty("local.repository")));
        terminal = new Tmux(home);
        terminal.start("env HOME=" + home + " bash --rcfile " + profile);
    }

    void follow(Page page) throws Exception {
        List<Page.Block> blocks = page.blocks().stream()
                .filter(block -> block.file().isPresent() || block.language().equals("console"))
                .toList();
        assertThat(blocks).as(page.text()).isNotEmpty();
        for (Page.Block block : blocks) {
            if (block.file().isPresent()) {
                UserProject.at(project).write(block.file().orElseThrow(), block.text());
            } else {
                for (String step : block.text().substring("$ ".length()).split("\n\\$ ", -1)) {
                    List<String> lines = step.lines().toList();
                    type(lines.get(0), lines.subList(1, lines.size()));
                }
            }
        }
    }

    void type(String command, List<String> shown) throws Exception {
        terminal.type("clear; echo cleared", "Enter");
        terminal.expectLine("cleared");
        terminal.type("-l", "clear; " + command + "; echo ended $?");
        terminal.type("Enter");
        boolean watches = command.contains(" watch");
        if (watches) {
            mendTheCheck();
        }
        boolean fails = !watches && shown.stream().anyMatch(line -> line.matches("(FAILED|\\[ERROR]).*"));
        terminal.expectLine("ended \\d+");
        terminal.expectLine("ended " + (fails ? 1 : 0));
        for (String line : shown) {
            // On a busy machine, even a trivial case takes long enough for its heading to have a time.
            String time = line.startsWith("FAILED") ? "(  [\\d.]+ m?s)?" : "";
            String text = Pattern.quote(line)
                    .replace("/home/me", home.toString())
                    .replace("…", "\\E.*\\Q")
                    .replaceAll("[\\d.]+ m?s\\b", "\\\\E[\\\\d.]+ m?s\\\\Q");
            terminal.expectLine(text + time);
        }
    }

    private void mendTheCheck() throws Exception {
        terminal.expect("q quits");
        Path source = project.resolve("cart_tests.cpp");
        Files.writeString(source, Files.readString(source).replace("== 7", "== 6"));
        terminal.expect("2 passed");
        terminal.type("q");
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }
}
