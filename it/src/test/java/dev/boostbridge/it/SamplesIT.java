package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesIT {
    private static final Path SAMPLES = Programs.CHECKOUT.resolve("samples");

    @TempDir
    Path directory;

    @Test
    void allNameThisVersion() throws IOException {
        for (String file : List.of(
                "samples/quick-start/pom.xml", "samples/jni/pom.xml", "samples/quantlib/pom.xml", "README.md")) {
            assertThat(Programs.CHECKOUT.resolve(file))
                    .content()
                    .contains("<version>" + UserProject.VERSION + "</version>");
        }
    }

    @Test
    void jniRunsBothLanguagesAndRebuildsForAnIde() throws Exception {
        UserProject project = UserProject.sample("jni", directory);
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
    void theQuickStartWorksFromEachEditor() throws Exception {
        UserProject project = UserProject.sample("quick-start", directory.resolve("my project"));
        assertThat(project.mvn("test").succeeded().cases()).hasSize(7);
        Path source = project.directory.resolve("tests/calendar_tests.cpp");
        String line =
                Integer.toString(1 + Files.readAllLines(source).indexOf("    BOOST_TEST(room.free_hours() == 22);"));

        JsonNode task = new ObjectMapper()
                .readTree(SAMPLES.resolve("editors/vscode/tasks.json").toFile())
                .at("/tasks/0");
        List<String> arguments = new ArrayList<>();
        task.path("args")
                .forEach(word -> arguments.add(
                        word.asText().replace("${file}", source.toString()).replace("${lineNumber}", line)));
        Pattern matcher =
                Pattern.compile(task.at("/problemMatcher/pattern/regexp").asText(), Pattern.MULTILINE);
        assertThat(matcher.matcher(project.mvn(arguments.toArray(String[]::new)).console())
                        .results()
                        .map(found -> found.group(1) + ":" + found.group(2)))
                .containsExactly(source + ":" + line);

        String intellij = Build.parse(SAMPLES.resolve("editors/intellij/Boost.Test.xml"))
                .getElementsByTagName("option")
                .item(1)
                .getAttributes()
                .getNamedItem("value")
                .getNodeValue();
        String visualStudio = Files.readString(SAMPLES.resolve("editors/visual-studio/external-tools.txt"))
                .replaceFirst("(?s).*?Arguments: +([^\n]*).*", "$1");
        for (String command : List.of(intellij, visualStudio)) {
            String expanded = command.replace("$FilePath$", source.toString())
                    .replace("$(ItemDir)$(ItemFileName)$(ItemExt)", source.toString())
                    .replace("$LineNumber$", line)
                    .replace("$(CurLine)", line);
            assertThat(Programs.succeed(project.directory, "sh", "-c", "mvn " + expanded + " || true"))
                    .contains(source + ":" + line + ": error:");
        }

        Programs.succeed(
                project.directory,
                "vim",
                "-Nesu",
                SAMPLES.resolve("editors/vim/boost-test.vim").toString(),
                source.toString(),
                "-c",
                "call cursor(" + line + " - 1, 1)",
                "-c",
                "BoostTestRun",
                "-c",
                "call writefile([line('.'), len(getqflist())], 'jumped')",
                "-c",
                "qa!");
        assertThat(project.directory.resolve("jumped")).hasContent(line + "\n1");

        project.edit("tests/calendar_tests.cpp", "== 22", "== misspelt");
        assertThat(matcher.matcher(project.mvn(arguments.toArray(String[]::new)).console())
                        .results()
                        .map(found -> found.group(1) + ":" + found.group(2)))
                .contains(source + ":" + line);
    }

    @Test
    void theCiJobsAreYamlAndShard() throws IOException {
        assertThat(new YAMLMapper()
                        .readTree(SAMPLES.resolve("ci/github-actions.yml").toFile())
                        .at("/jobs/test/steps")
                        .findValuesAsText("run"))
                .anyMatch(step -> step.contains("-Dboost.test.shard="));
        assertThat(new YAMLMapper()
                        .readTree(SAMPLES.resolve("ci/gitlab-ci.yml").toFile())
                        .at("/test/script/0")
                        .asText())
                .contains("-Dboost.test.shard=");
    }
}
