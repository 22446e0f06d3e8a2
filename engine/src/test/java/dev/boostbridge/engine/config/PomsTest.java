package dev.boostbridge.engine.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PomsTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({
        "<artifactId>boost-test-maven-plugin</artifactId>, false",
        "<artifactId>boost-test-maven-plugin</artifactId><configuration/>, true",
        "<boost.test.jobs>2</boost.test.jobs><artifactId>boost-test-maven-plugin</artifactId>, true",
        "<parent></parent><artifactId>boost-test-maven-plugin</artifactId>, true",
        "<pluginManagement><artifactId>boost-test-maven-plugin</artifactId><configuration/></pluginManagement>, false",
        "<artifactId>other</artifactId><configuration/>, false"
    })
    void onlyABareBlockIsSureToSetNothing(String pom, boolean maySet) throws IOException {
        Files.writeString(directory.resolve("pom.xml"), pom);
        assertThat(Poms.maySetAnything(directory)).isEqualTo(maySet);
    }

    @ParameterizedTest
    @CsvSource({
        "<relativePath>../parent</relativePath>, parent/pom.xml, true",
        "<relativePath> ../parent/base.xml </relativePath>, parent/base.xml, true",
        "'', pom.xml, true",
        "<relativePath/>, pom.xml, false",
        "<!-- <relativePath>../parent</relativePath> -->, parent/pom.xml, false",
        "<relativePath/>, repository/org/example/base/2/base-2.pom, true"
    })
    void aParentIsFoundWhereMavenFindsIt(String relativePath, String file, boolean isFound) {
        Folder folder = new Folder(directory);
        folder.write(file, "<artifactId>base</artifactId>");
        folder.write(
                "native/pom.xml",
                "<parent><groupId>org.example</groupId><artifactId>base</artifactId><version>2</version>" + relativePath
                        + "</parent>");

        PomChain chain = PomChain.of(folder.resolve("native"), () -> folder.resolve("repository"));

        assertThat(chain.texts()).hasSize(isFound ? 2 : 1);
        assertThat(chain.missing()).isEqualTo(isFound ? Optional.empty() : Optional.of("org.example:base"));
    }
}
