package dev.boostbridge.engine.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.PomSettings;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.Notices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectsTest {
    @TempDir
    Path top;

    private final List<String> goals = new ArrayList<>();

    private String mavenProfiles = "";

    private Projects projects(Map<String, Configuration> mavensAnswer) {
        return new Projects(
                new CommandLine(
                        top,
                        Map.of(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Map.of(),
                        List.of(),
                        mavenProfiles),
                (folder, words, profiles) -> {
                    goals.add(String.join(" ", words) + profiles);
                    PomSettings.save(folder, List.of(folder.resolve("pom.xml")), List.of(), mavensAnswer);
                });
    }

    private void writePom(String more) throws IOException {
        Files.writeString(top.resolve("pom.xml"), "<artifactId>boost-test-maven-plugin</artifactId>" + more);
    }

    @Test
    void mavenIsAskedOnlyWhenAPomHasChanged() throws IOException {
        Projects projects = projects(Map.of("native", Configuration.in(top)));
        writePom("");
        projects.find(Notices.NONE);
        assertThat(projects.find(Notices.NONE)).extracting(Project::name).containsExactly("native");
        assertThat(goals).containsExactly("dev.boostbridge:boost-test-maven-plugin:settings");

        writePom("<configuration/>");
        projects.find(Notices.NONE);
        assertThat(goals).hasSize(2);
    }

    @Test
    void eachMavenProfileHasItsOwnAnswer() throws IOException {
        writePom("");
        mavenProfiles = "strict";
        projects(Map.of("strict", Configuration.in(top))).find(Notices.NONE);
        mavenProfiles = "";
        assertThat(projects(Map.of("plain", Configuration.in(top))).find(Notices.NONE))
                .extracting(Project::name)
                .containsExactly("plain");
        mavenProfiles = "strict";
        assertThat(projects(Map.of()).find(Notices.NONE))
                .extracting(Project::name)
                .containsExactly("strict");
        assertThat(goals).hasSize(2).first().asString().endsWith("strict");
    }

    @Test
    void mavenIsAskedAgainForTheModulesThatHaveOnlyTheirBuild() throws IOException {
        writePom("");
        Projects projects = projects(Map.of("native", Configuration.in(top)));
        Projects asBuilt = projects.withProperty("boost.test.noBuild", "true");
        Stream.of(asBuilt, projects, asBuilt, projects).forEach(some -> some.find(Notices.NONE));

        assertThat(goals).hasSize(2).first().asString().endsWith(":settings -Dboost.test.noBuild");
    }

    @Test
    void aMavenProfileWithoutAPomIsRefused() throws IOException {
        Files.writeString(top.resolve("CMakeLists.txt"), "project(p)");
        mavenProfiles = "strict";

        assertThatThrownBy(() -> projects(Map.of()).find(Notices.NONE))
                .hasMessageContainingAll("no Maven profile strict", "--profile");
    }

    @Test
    void aParentThatCannotBeReadIsNamed() throws IOException {
        Files.writeString(top.resolve("CMakeLists.txt"), "project(p)");
        Files.writeString(
                top.resolve("pom.xml"),
                "<parent><groupId>no.such</groupId><artifactId>base</artifactId><relativePath/></parent>");
        Heard heard = new Heard();
        projects(Map.of()).find(heard);

        assertThat(heard.warnings).singleElement().asString().contains("no.such:base");
    }

    @Test
    void aPomWithoutBinariesIsRefused() throws IOException {
        writePom("");

        assertThatThrownBy(() -> projects(Map.of()).find(Notices.NONE)).hasMessageContaining("No module of");
    }

    @Test
    void withoutAPomTheUsersOwnBuildIsUsedAndHasTheRecords() throws IOException {
        Files.writeString(top.resolve("CMakeLists.txt"), "project(p)");
        Path build = Files.createDirectory(top.resolve("build"));
        Files.writeString(
                build.resolve("CMakeCache.txt"),
                "CMAKE_HOME_DIRECTORY:INTERNAL=" + top + "\nCMAKE_CACHEFILE_DIR:INTERNAL=" + build + "\n");
        Files.writeString(build.resolve("Makefile"), "");
        Projects projects = projects(Map.of());

        assertThat(projects.find(Notices.NONE).get(0).workDirectory()).isEqualTo(build.resolve("boost-test"));
        assertThat(projects.withProperty("boost.test.coverage", "true")
                        .find(Notices.NONE)
                        .get(0)
                        .buildDirectory())
                .isEqualTo(top.resolve("target"));
        assertThat(projects.workDirectories()).contains(build.resolve("boost-test"), top.resolve("target/boost-test"));
    }

    @Test
    void eachCallerIsAdvisedInItsOwnWords() throws IOException {
        Files.writeString(top.resolve("boost-test.toml"), "repeat = 2\nstress = 2");

        assertThatThrownBy(() -> projects(Map.of()).find(Notices.NONE)).hasMessageStartingWith("--repeat stops");
        assertThatThrownBy(() -> Projects.ofPom("native", Configuration.in(top), Map.of(), top))
                .hasMessageStartingWith("boost.test.repeat stops");
    }

    @Test
    void aLauncherNeverRunsWithOtherSettingsThanThePoms() throws IOException {
        Supplier<Project> found = () -> SavedProject.find(
                List.of(top.resolve("target/test-classes")), Map.of("boost.test.jobs", "2"), Notices.NONE);
        Files.writeString(top.resolve("CMakeLists.txt"), "project(p)");
        writePom("");
        assertThat(found.get().baseDirectory()).isEqualTo(top);

        writePom("<configuration/>");
        assertThatThrownBy(found::get).hasMessageContaining("not saved yet");

        ProjectFile.save(Configuration.in(top).overriddenBy(Map.of("boost.test.retries", "3", "boost.test.jobs", "1")));
        assertThat(Stream.of(Setting.RETRIES, Setting.JOBS).map(found.get().settings()::get))
                .containsExactly(3, 2);
    }
}
