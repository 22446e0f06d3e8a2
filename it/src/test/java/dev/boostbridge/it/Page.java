package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A page of the manual, or a section of one. */
record Page(String text) {
    private static final Pattern BLOCK =
            Pattern.compile("(?s)(?:[Ss]ave this as `([\\w./]+)`:\n\n)?```(\\w+)\n(.*?)```");

    /** @param file where the sentence before it says to save it */
    record Block(Optional<String> file, String language, String text) {}

    static Page of(String path) throws IOException {
        return new Page(Files.readString(Programs.CHECKOUT.resolve(path)));
    }

    /** With its subsections. */
    Page section(String heading) {
        Matcher start =
                Pattern.compile("(?m)^(#+) " + Pattern.quote(heading) + "$").matcher(text);
        assertThat(start.find()).as("the heading %s", heading).isTrue();
        return new Page(
                text.substring(start.end()).split("(?m)^#{1," + start.group(1).length() + "} ", 2)[0]);
    }

    List<Block> blocks() {
        return BLOCK.matcher(text)
                .results()
                .map(block -> new Block(Optional.ofNullable(block.group(1)), block.group(2), block.group(3)))
                .toList();
    }

    String first(String language) {
        return blocks().stream()
                .filter(block -> block.language().equals(language))
                .findFirst()
                .orElseThrow()
                .text();
    }
}
