package dev.boostbridge.engine.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.Folder;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the modules of a Maven build take from the folder above them. */
class ModulesTest {
    private Folder folder;

    @BeforeEach
    void writePoms(@TempDir Path directory) {
        folder = new Folder(directory);
        folder.write("pom.xml", "<module>.</module><module> shop/pom.xml </module>");
        folder.write("shop/pom.xml", "");
    }

    private Configuration configurationOf(String module, Map<String, String> commandLine) {
        return TomlSettings.apply(Configuration.in(folder.resolve(module)), commandLine, Wording.MAVEN);
    }

    @Test
    void thePluginsBlockMayStandInAModuleOrInAParent() {
        assertThat(Poms.hasThePlugin(folder.path())).isFalse();

        folder.write("shop/pom.xml", Poms.PLUGIN);
        folder.write("shop/cart/pom.xml", "<parent>");
        folder.write("shop/stranger/pom.xml", "");

        assertThat(Stream.of("", "shop/cart", "shop/stranger"))
                .map(module -> Poms.hasThePlugin(folder.resolve(module)))
                .containsExactly(true, true, false);
    }

    @Test
    void aModuleTakesTheSettingsOfTheTopFileButNeitherItsBinariesNorItsBuild() {
        folder.write(
                "boost-test.toml",
                "jobs = 2\nbuild = ['make']\nbinaries = ['tests']\ncmake = { sourceDirectory = 'native', generator = 'Ninja' }");

        Configuration shop = configurationOf("shop", Map.of());

        assertThat(shop.properties()).isEqualTo(Map.of(Setting.JOBS.key(), "2"));
        assertThat(shop.cmake().generator()).contains("Ninja");
        assertThat(shop.cmake().sourceDirectory()).isEqualTo(folder.resolve("shop"));
        assertThat(shop.binaries()).isEmpty();
        assertThat(shop.build()).isEmpty();
        assertThat(configurationOf("", Map.of()).binaries())
                .map(Configuration.BinarySpec::path)
                .containsExactly("tests");
    }

    @Test
    void aRepositoryOfItsOwnTakesNothingAndSoHasNoProfile() {
        folder.write("boost-test.toml", "[profiles.ci]\nretries = 2");
        Map<String, String> ci = Map.of(Setting.PROFILE.key(), "ci");
        assertThat(configurationOf("shop", ci).properties()).containsEntry(Setting.RETRIES.key(), "2");

        folder.write("shop/.git", "");
        assertThatThrownBy(() -> configurationOf("shop", ci)).hasMessageContaining("and so no profile ci");
    }
}
