package dev.boostbridge.engine.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeRun;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.page.PageFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EarlierOutputsTest {
    private static final String BLOCK = "<artifactId>boost-test-maven-plugin</artifactId>";

    @TempDir
    Path directory;

    private Path page;
    private Path site;

    @BeforeEach
    void leaveAGreenRun() throws IOException {
        page = directory.resolve("run.html");
        site = Files.createDirectories(directory.resolve("target/site/boost-test-coverage"));
        FakeRun.writeGreenPage(page);
    }

    @Test
    void aPageWaitsForItsRunAndThenSaysWhyNoneCame() {
        EarlierOutputs outputs = EarlierOutputs.guess(directory, Map.of(Setting.HTML.key(), "run.html"));

        new PageFile(page).abandon("it is no notice");
        assertThat(page).content().contains("1 passed");
        outputs.withdraw();
        assertThat(page).content().contains("Not finished").doesNotContain("1 passed");
        outputs.withdraw("jobs cannot be <many>");
        assertThat(page).content().contains("Not run", "jobs cannot be &lt;many>");
        assertThat(site).exists();
    }

    @Test
    void aRunOfSeveralModulesLeadsFromAModulesOwnPageToItsOne() {
        List<Project> modules = Stream.of(directory, directory.resolve("other"))
                .map(base -> Project.of(Configuration.in(base).withProperty(Setting.HTML.key(), "run.html")))
                .toList();
        Optional<Path> here = Optional.of(directory.resolve("top"));

        EarlierOutputs.withdrawAll(modules.subList(0, 1), here);
        assertThat(page).content().contains("1 passed");
        EarlierOutputs.withdrawAll(modules, here);
        assertThat(page)
                .content()
                .contains("Not run", directory.resolve("top/run.html").toString());
    }

    @Test
    void aFileThatIsNoPageIsNeitherReplacedNorMade() throws IOException {
        Path notes = Files.writeString(directory.resolve("notes.html"), "mine");

        for (String name : List.of("notes.html", "new.html", ".")) {
            EarlierOutputs.guess(directory, Map.of(Setting.HTML.key(), name)).withdraw("wrong");
        }

        assertThat(notes).hasContent("mine");
        assertThat(directory.resolve("new.html")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "boost-test.toml | html = 'run.html'~coverage = true # all~[[broken | | true",
                "boost-test.toml | [profiles.ci]~html=\"run.html\"~coverage=true | ci | true",
                "boost-test.toml | [profiles.ci]~html=\"run.html\"~coverage=true | | false",
                "boost-test.toml | html='run.html'~coverage=true~[profiles.ci]~html='x'~coverage=false | ci | false",
                "pom.xml | " + BLOCK + "<html>${basedir}/run.html</html><coverage>true</coverage></plugin> | | true",
                "pom.xml | <boost.test.html>run.html</a><boost.test.coverage>true</a> | | true",
                "pom.xml | " + BLOCK + "</plugin><html>run.html</html><coverage>true</coverage></plugin> | | false",
                "pom.xml | <profiles><boost.test.html>run.html</a><boost.test.coverage>true</a></profiles> | | false"
            })
    void theTextOfABrokenFileStillSaysWhatItsRunWouldWrite(String file, String text, String profile, boolean isMeant)
            throws IOException {
        Files.writeString(directory.resolve(file), text.replace("~", "\r\n"));

        EarlierOutputs.guess(directory, profile == null ? Map.of() : Map.of(Setting.PROFILE.key(), profile))
                .withdraw("wrong");

        assertThat(Files.readString(page).contains("1 passed")).isNotEqualTo(isMeant);
        assertThat(Files.exists(site)).isNotEqualTo(isMeant);
    }

    @Test
    void aFileAboveTheRepositoryIsNotAsked() throws IOException {
        Files.writeString(directory.resolve("boost-test.toml"), "html = 'run.html'");
        Path below = Files.createDirectory(directory.resolve("below"));

        assertThat(EarlierOutputs.guess(below, Map.of()).page()).isPresent();
        Files.createDirectory(below.resolve(".git"));
        assertThat(EarlierOutputs.guess(below, Map.of()).page()).isEmpty();
    }

    @Test
    void theCoverageOfAProjectAboveIsFoundFromAFolderButNotFromAModule() throws IOException {
        Path below = Files.createDirectory(directory.resolve("below"));
        Map<String, String> given = Map.of(Setting.COVERAGE.key(), "true");

        assertThat(EarlierOutputs.guess(below, given).coverage()).contains(site);
        Files.createFile(below.resolve("pom.xml"));
        assertThat(EarlierOutputs.guess(below, given).coverage().orElseThrow()).startsWithRaw(below);
    }
}
