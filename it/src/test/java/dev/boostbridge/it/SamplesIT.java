package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.boostbridge.engine.os.Glob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesIT {
    private static final Path SAMPLES = Programs.CHECKOUT.resolve("samples");

    @TempDir
    Path directory;

    @Test
    void allNameThisVersion() throws IOException {
        List<Path> files = new ArrayList<>(Glob.expand(Programs.CHECKOUT, "docs/*.md"));
        Stream.of("*/pom.xml", "samples/*/pom.xml", "samples/*/*.gradle", "README.md")
                .forEach(glob -> files.addAll(Glob.expand(Programs.CHECKOUT, glob)));
        List<String> versions = new ArrayList<>();
        for (Path file : files) {
            Pattern.compile("boost-test[a-z-]*?(?:</artifactId>\\s*<version>|[:_-])(\\d+\\.\\d+\\.\\d+)")
                    .matcher(Files.readString(file))
                    .results()
                    .forEach(mention -> versions.add(mention.group(1)));
        }
        assertThat(versions)
                .as("scripts/set-version changes them all")
                .hasSizeGreaterThan(10)
                .containsOnly(UserProject.VERSION);
        assertThat(Programs.CHECKOUT.resolve("CHANGELOG.md")).content().contains("## " + UserProject.VERSION);
    }

    @Test
    @Tag(Tools.THOROUGH)
    void jniRunsBothLanguagesAndRebuildsForAnIde() throws Exception {
        UserProject project = UserProject.sample("jni", directory);
        project.mvn("test", "-Dboost.test.skip").reported("reachesTheNativeCode pass");
        project.mvn("test")
                .reported(
                        "reachesTheNativeCode pass",
                        "Digits/accepts_a_right_check_digit pass",
                        "Digits/notices_swapped_digits pass",
                        "Digits/refuses_letters pass");
        project.mvn("test", "-Dtest=LuhnTest#reaches*,!**/luhn*,refuses_letters")
                .reported("reachesTheNativeCode pass", "Digits/refuses_letters pass");

        project.edit("src/test/cpp/luhn_tests.cpp", "refuses_letters", "renamed_since");
        String engine = Programs.artifact("dev.boostbridge:boost-test-engine:" + UserProject.VERSION)
                .toString();
        String launcher = Programs.artifact("org.junit.platform:junit-platform-console-standalone:1.14.5")
                .toString();
        assertThat(Programs.succeed(
                        directory,
                        "java",
                        "-jar",
                        launcher,
                        "execute",
                        "-cp",
                        engine + ":target/test-classes",
                        "--select-class=example.NativeTest"))
                .contains("renamed_since", "3 tests successful");
    }

    @Test
    @Tag(Tools.MATRIX)
    void quantLibRunsItsQuickSuitesAndPastedNames() throws Exception {
        UserProject project = UserProject.sample("quantlib", directory);
        assertThat(project.mvn("boost-test:list").succeeded().console()).contains("880 cases in 1 binary");
        Build quick = project.mvn("test", "-Dtest=Date tests,Day counter tests,Calendar tests")
                .succeeded();
        assertThat(quick.cases())
                .hasSizeGreaterThan(20)
                .allMatch(entry -> entry.verdict().equals("pass"));
        String name = quick.cases().get(0).name();
        project.mvn("test", "-Dtest=" + name).reported(name + " pass");
    }

    @Test
    @Tag(Tools.MATRIX)
    void theCiJobsAreValid() throws IOException {
        Programs.succeed(
                SAMPLES,
                Tools.home("newest").resolve("bin/actionlint").toString(),
                "ci/github-actions.yml",
                "ci/github-actions-maven.yml");
        assertThat(SAMPLES.resolve("ci/github-actions-maven.yml"))
                .content()
                .containsSubsequence(
                        "install -Dmaven.test.skip -pl maven-plugin -am",
                        "-Dboost.test.record=",
                        "boost-test:merge",
                        "windows-latest",
                        "macos-latest");
        assertThat(new YAMLMapper()
                        .readTree(SAMPLES.resolve("ci/gitlab-ci.yml").toFile())
                        .at("/merge/artifacts/reports/junit")
                        .asText())
                .isEqualTo("reports/TEST-*.xml");
    }
}
