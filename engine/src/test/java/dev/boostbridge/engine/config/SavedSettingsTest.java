package dev.boostbridge.engine.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.model.Notices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Maven leaves for the command and for IDEs is used only while it is what the poms say. */
class SavedSettingsTest {
    private Folder folder;
    private Configuration shop;

    @BeforeEach
    void writePoms(@TempDir Path directory) {
        folder = new Folder(directory);
        folder.write("pom.xml", "<module>shop</module>${env.PATH}");
        folder.write("shop/pom.xml", "");
        shop = Configuration.in(folder.resolve("shop")).withProperty(Setting.JOBS.key(), "2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pom.xml", "shop/pom.xml", ".mvn/maven.config"})
    void theModulesSettingsAreStaleOnceAFileThatMavenReadsHasOtherContents(String file) {
        PomSettings.save(
                folder.path(),
                List.of(folder.resolve("pom.xml"), folder.resolve("shop/pom.xml")),
                List.of(),
                Map.of("shop", shop));
        folder.write("shop/pom.xml", "");
        assertThat(PomSettings.load(folder.path(), "")).contains(Map.of("shop", shop));

        folder.write(file, "-Dboost.test.jobs=3");
        assertThat(PomSettings.load(folder.path(), "")).isEmpty();
    }

    @Test
    void theyAreStaleOnceAFileThatActivatesAProfileComesOrGoes() throws IOException {
        List<Path> switches = List.of(folder.resolve("extras"));
        PomSettings.save(folder.path(), List.of(), switches, Map.of("shop", shop));
        assertThat(PomSettings.load(folder.path(), "")).isPresent();
        Files.createDirectory(switches.get(0));
        assertThat(PomSettings.load(folder.path(), "")).isEmpty();

        PomSettings.save(folder.path(), List.of(), switches, Map.of("shop", shop));
        assertThat(PomSettings.load(folder.path(), "")).isPresent();
        Files.delete(switches.get(0));
        assertThat(PomSettings.load(folder.path(), "")).isEmpty();
    }

    @Test
    void aCopyOfTheProjectDoesNotTestTheOriginal() throws IOException {
        PomSettings.save(folder.resolve("shop"), List.of(folder.resolve("pom.xml")), List.of(), Map.of("shop", shop));

        assertThat(PomSettings.load(Files.move(folder.resolve("shop"), folder.resolve("copy")), ""))
                .isEmpty();
    }

    @Test
    void aFileThatIsOlderThanThePomIsWarnedOfUntilMavenSavesItAgain() throws IOException {
        Heard heard = new Heard();
        ProjectFile.save(shop);
        Files.setLastModifiedTime(shop.workDirectory().resolve("project.properties"), FileTime.fromMillis(1000));
        assertThat(ProjectFile.find(List.of(shop.baseDirectory()), heard)).contains(shop);

        ProjectFile.save(shop);
        assertThat(ProjectFile.find(List.of(shop.baseDirectory()), heard)).contains(shop);

        assertThat(heard.warnings).singleElement().asString().contains("is older than the pom");
    }

    @Test
    void overridesReachSurefiresJvm() {
        folder.write("shop/boost-test.toml", "[[overrides]]\ncases = '@network'\ntimeout = '5m'");

        ProjectFile.save(TomlSettings.apply(shop, Map.of(), Wording.MAVEN));

        assertThat(ProjectFile.find(List.of(shop.baseDirectory()), Notices.NONE)
                        .orElseThrow()
                        .overrides())
                .map(some -> some.cases() + " " + some.properties())
                .containsExactly("@network {boost.test.timeout=5m}");
    }
}
