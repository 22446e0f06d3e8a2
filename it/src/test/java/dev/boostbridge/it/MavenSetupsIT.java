package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MavenSetupsIT {
    @TempDir
    Path directory;

    @Test
    void aSurefireOfTheUsersOwnKeepsItsSettingsAndRunsEachCaseOnce() throws Exception {
        Build build = UserProject.of("own-surefire", directory)
                .withLedger()
                .mvn("test", "-Dboost.test.filter=Entries/adds", "-Dmaven.test.failure.ignore");
        assertThat(build.cases())
                .as(build.console())
                .extracting(entry -> entry.name() + " " + entry.verdict())
                .containsExactlyInAnyOrder("keepsItsOwn pass", "keepsItsOwn pass", "Entries/adds pass", "ledger error");
    }

    @Test
    @Tag(Tools.THOROUGH)
    void theExplicitFormNeedsNoExtension() throws Exception {
        UserProject project = UserProject.of("no-extensions", directory).withLedger();
        project.mvn("test", "-Dtest=Entries/adds").reported("Entries/adds pass");

        project.mvn("boost-test:prepare", "surefire:test", "-Dtest=adds").reported("Entries/adds pass");
        project.mvn("test", "-Dboost.test.filter=Entries").reported("Entries/adds pass", "Entries/rounds failure");

        // Release 0.2.0 needed this.
        project.edit(
                "pom.xml",
                "<version>3.6.1</version>",
                "<version>3.6.1</version><configuration><test>${boost.test.classes}</test><includes><include>boosttest/**/*</include></includes></configuration>");
        project.mvn("test", "-Dtest=Entries/adds").reported("Entries/adds pass");
    }

    @Test
    @Tag(Tools.THOROUGH)
    void failsafeRunsTheCasesWhereItIsGivenTheirClasses() throws Exception {
        UserProject project = UserProject.of("one-block", directory).withLedger();
        project.edit("pom.xml", "</plugins>", """
    <plugin>
      <artifactId>maven-failsafe-plugin</artifactId>
      <version>3.6.1</version>
      <executions><execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution></executions>
    </plugin></plugins>""");
        project.mvn("verify", "-Dboost.test.filter=@quick").reported("Entries/adds pass");
        assertThat(Build.reports(directory)).singleElement().asString().contains("surefire-reports");

        project.edit(
                "pom.xml",
                "<version>3.6.1</version>",
                "<version>3.6.1</version><configuration><test>${boost.test.classes}</test><includes><include>boosttest/**/*</include></includes></configuration>");
        project.mvn("test").reported();
        Build build = project.mvn("verify", "-Dtest=Entries").reported("Entries/adds pass", "Entries/rounds failure");
        assertThat(Build.reports(directory)).singleElement().asString().contains("failsafe-reports");
        assertThat(build.named("Entries/rounds").place())
                .isEqualTo("cpp/ledger.cpp:" + Programs.ledgerLine("the wrong sum"));
    }

    @Test
    @Tag(Tools.THOROUGH)
    void modulesInheritTheBlock() throws Exception {
        UserProject project = severalModules();
        project.mvn("test", "-T2", "-Dboost.test.filter=@quick")
                .reported("Entries/adds pass", "Entries/adds pass", "hasNoEngineOnItsClassPath pass");
        project.mvn("test", "-Dtest=adds").reported("Entries/adds pass", "Entries/adds pass");
        project.mvn("test", "--projects=west", "-Dtest=adds").reported("Entries/adds pass");

        project.mvn("surefire:test", "-Dboost.test.filter=@quick")
                .reported("Entries/adds pass", "Entries/adds pass", "hasNoEngineOnItsClassPath pass");
        project.mvn("boost-test:prepare", "surefire:test", "--projects=west", "-Dtest=adds")
                .reported("Entries/adds pass");

        Files.delete(directory.resolve("west/bin/ledger"));
        project.mvn("test", "--projects=west").reported("ledger error");
    }

    @Test
    @Tag(Tools.THOROUGH)
    void goalsCoverEveryModuleWithItsOwnConfiguration() throws Exception {
        coverEveryModule(severalModules());
    }

    @ParameterizedTest
    @Tag(Tools.MATRIX)
    @ValueSource(strings = {"maven3.9", "maven4"})
    void soTheyDoOnOtherMavens(String maven) throws Exception {
        coverEveryModule(severalModules().maven(Tools.home(maven)));
    }

    private void coverEveryModule(UserProject project) throws Exception {
        String cursor =
                "-Dtest=" + directory.resolve("west/cpp/ledger.cpp") + ":" + Programs.ledgerLine("first statement");
        assertThat(project.mvn("boost-test:run", cursor).succeeded().console())
                .contains("In module west", " 1 passed")
                .doesNotContain("In module east");
        project.mvn("boost-test:run", "-Dtest=Entries").failedSaying("2 passed, 2 failed");
        project.mvn("boost-test:run", "-Dtest=nothing").failedSaying("No test matches");
        project.mvn("boost-test:debug", "-Dtest=adds").failedSaying("ledger of east, ledger of west", "-pl");
        project.mvn("boost-test:run", "-Dtest=Entries", "-Dboost.test.binaries=" + directory.resolve("east/bin/ledger"))
                .failedSaying("1 passed, 1 failed");

        project.edit(
                "west/pom.xml",
                "</parent>",
                "</parent><properties><boost.test.filter>@quick</boost.test.filter></properties>");
        assertThat(project.mvn("boost-test:list", "-Dtest=Entries").succeeded().console())
                .containsSubsequence("In module east", "2 cases", "In module west", "1 case ");
    }

    @Test
    @Tag(Tools.THOROUGH)
    void aBlockThatIsMeantForItsOwnModuleDoesNotPassWithoutItsBinary() throws Exception {
        UserProject inProfile = UserProject.of("one-block", directory.resolve("profile"));
        inProfile.edit("pom.xml", "<build>", "<profiles><profile><id>native</id><build>");
        inProfile.edit("pom.xml", "</build>", "</build></profile></profiles>");
        inProfile.mvn("test", "-Pnative").failedSaying("bin/");

        UserProject parent = UserProject.of("several-modules", directory.resolve("parent"));
        parent.edit("pom.xml", "<extensions>", "<inherited>false</inherited><extensions>");
        parent.mvn("test").reported("ledger error");
    }

    private UserProject severalModules() throws Exception {
        Path ledger = Programs.ledger("g++", Programs.SHARED);
        return UserProject.of("several-modules", directory)
                .with("east/bin", ledger)
                .with("west/bin", ledger);
    }

    @Test
    @Tag(Tools.THOROUGH)
    void goalsWorkWithoutAPom() throws Exception {
        UserProject project = UserProject.of("one-block", directory).withLedger();
        Files.delete(directory.resolve("pom.xml"));
        String plugin = "dev.boostbridge:boost-test-maven-plugin:" + UserProject.VERSION;
        assertThat(project.mvn(plugin + ":list", "-Dboost.test.binaries=bin/*")
                        .succeeded()
                        .console())
                .contains("adds  cpp/ledger.cpp:" + Programs.ledgerLine("CASE(adds") + "  @quick", "disabled");
        assertThat(project.mvn(plugin + ":help").succeeded().console()).contains("boost-test:debug");
        project.mvn(plugin + ":run").failedSaying("boost.test.binaries");

        Build run = project.mvn(plugin + ":run", "-Dboost.test.binaries=bin/ledger", "-Dtest=rounds")
                .failedSaying(
                        "\n" + directory + "/cpp/ledger.cpp:" + Programs.ledgerLine("the wrong sum") + ": error: ");
        assertThat(run.console()).containsPattern("again: +mvn .*-Dtest=Entries/rounds");
        assertThat(directory.toFile().list()).containsExactlyInAnyOrder("bin", "cpp");
    }
}
