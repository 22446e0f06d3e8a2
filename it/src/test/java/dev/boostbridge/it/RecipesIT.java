package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pastes the blocks of docs/recipes.md into the samples. */
class RecipesIT {
    @TempDir
    Path directory;

    private static String recipe(String heading) throws IOException {
        return Page.of("docs/recipes.md").section(heading).first("xml");
    }

    @Test
    @Tag(Tools.MATRIX)
    void jacocoOnTheJdkOfAToolchain() throws Exception {
        UserProject project = UserProject.sample("jni", directory);
        project.edit("pom.xml", "</plugins>", recipe("JaCoCo") + recipe("Toolchains") + "</plugins>");
        project.write("toolchains.xml", """
                <toolchains><toolchain><type>jdk</type><provides><version>25</version></provides>
                <configuration><jdkHome>%s</jdkHome></configuration></toolchain></toolchains>""".formatted(Tools.jdk25()));

        assertThat(project.mvn("verify", "--toolchains=toolchains.xml")
                        .succeeded()
                        .cases())
                .hasSize(4);
        assertThat(directory.resolve("target/surefire-reports/TEST-boosttest.luhn_tests.xml"))
                .content()
                .contains("name=\"java.specification.version\" value=\"25\"");
        assertThat(directory.resolve("target/site/jacoco/jacoco.csv")).content().containsPattern("Luhn,0,[1-9]");
    }

    @Test
    @Tag(Tools.THOROUGH)
    void anotherPluginBuilds() throws Exception {
        UserProject project = UserProject.sample("make", directory);
        Files.delete(directory.resolve("boost-test.toml"));
        project.write("pom.xml", """
                <project><modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>words</artifactId>
                <version>1</version><build><plugins>%s</plugins></build></project>""".formatted(recipe("A native build by another plugin")));

        assertThat(project.mvn("test").succeeded().cases())
                .extracting(Build.TestCase::verdict)
                .containsExactly("pass", "pass");
    }

    @Test
    @Tag(Tools.MATRIX)
    void theBuildCacheAnswersOnlyWhatItHasSeen() throws Exception {
        UserProject project = UserProject.sample("jni", directory).withBuildCache();
        project.edit("pom.xml", "</properties>", recipe("The build cache").replace("<properties>", ""));
        String cache = "-Dmaven.build.cache.location=" + directory.resolve(".cache");
        assertThat(project.mvn("verify", cache).succeeded().cases()).hasSize(4);
        assertThat(project.mvn("verify", cache).succeeded().console()).contains("(cached): surefire:test");

        project.mvn("verify", cache, "-Dboost.test.filter=Digits/refuses_letters")
                .reported("reachesTheNativeCode pass", "Digits/refuses_letters pass");

        project.edit("src/test/cpp/luhn_tests.cpp", "refuses_letters", "renamed_since");
        assertThat(project.mvn("verify", cache)
                        .succeeded()
                        .named("Digits/renamed_since")
                        .verdict())
                .isEqualTo("pass");

        project.edit("pom.xml", "<properties>", "<packaging>pom</packaging><properties>");
        assertThat(project.mvn("validate", cache).succeeded().console())
                .contains("The build cache is off for luhn", "packaging pom");
    }
}
