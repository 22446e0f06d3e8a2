package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the README, and each path of docs/getting-started.md in a new folder. */
@Tag(Tools.MATRIX)
class GettingStartedIT {
    private final Page page;

    @TempDir
    Path home;

    GettingStartedIT() throws IOException {
        page = Page.of("docs/getting-started.md");
    }

    private Path cart() {
        return home.resolve("cart");
    }

    private void follow(String... headings) throws Exception {
        try (Reader reader = new Reader(home, cart())) {
            reader.follow(page.section("A project to try"));
            for (String heading : headings) {
                if (page.section(heading).text().contains("$ tar ")) {
                    Files.copy(
                            Packages.tarball(), home.resolve(Packages.tarball().getFileName()));
                }
                reader.follow(page.section(heading));
            }
        }
    }

    @Test
    void theReadme() throws Exception {
        Page readme = Page.of("README.md");
        UserProject sample = UserProject.sample("quick-start", home.resolve("quick-start"));
        assertThat(Files.readString(sample.directory.resolve("pom.xml")))
                .containsIgnoringWhitespaces(readme.first("xml"));
        assertThat(readme.first("java")).isEqualTo(page.section("In an IDE").first("java"));

        try (Reader reader = new Reader(home, sample.directory)) {
            reader.type("cd quick-start; PATH=" + InstalledCommand.path().getParent() + ":$PATH", List.of());
            reader.follow(readme);
        }
        assertThat(Build.read(sample.directory))
                .extracting(entry -> entry.name() + " " + entry.verdict())
                .containsExactly("Cancelling/frees_one_hour failure");
    }

    @Test
    void withMaven() throws Exception {
        follow("With Maven");
        assertThat(Build.read(cart())).extracting(Build.TestCase::place).containsExactly("cart_tests.cpp:13");
    }

    @Test
    void inAnIde() throws Exception {
        follow("Add the plugin", "In an IDE");

        IntelliJ.Tree tree = new IntelliJ(UserProject.at(cart()), home.resolve("elsewhere"))
                .run("NativeTest")
                .has("starts_empty SUCCESSFUL", "adds_up SUCCESSFUL");
        assertThat(tree.nodes().stream().skip(1).map(node -> node.name))
                .containsExactlyElementsOf(page.section("In an IDE")
                        .first("text")
                        .lines()
                        .map(String::strip)
                        .toList());
    }

    @Test
    void withTheCommand() throws Exception {
        follow("With the command");
        assertThat(cart().resolve("cart_tests.cpp")).content().contains("== 6");
    }

    @Test
    void inCiWithMaven() throws Exception {
        follow("Add the plugin", "A job with Maven");
        assertThat(cart().resolve("target/run.html")).content().contains("adds_up");
        assertThat(Build.read(cart())).extracting(Build.TestCase::verdict).containsExactly("pass", "pass");
    }

    @Test
    void inCiWithTheCommand() throws Exception {
        follow("Install the command", "A job with the command");
        assertThat(cart().resolve("reports/run.html")).content().contains("adds_up");
        assertThat(cart().resolve("reports/TEST-boosttest.cart_tests.xml"))
                .content()
                .contains("tests=\"2\"");
    }
}
