package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds in which a case could get lost, or in which the plugin could disturb another. */
@Tag(Tools.THOROUGH)
class AccountingIT {
    private static final String QUICK = "-Dboost.test.filter=@quick";

    @TempDir
    Path directory;

    private UserProject withPlugins(String plugins) throws IOException {
        UserProject project = UserProject.of("one-block", directory).withLedger();
        project.edit("pom.xml", "</plugins>", plugins + "</plugins>");
        return project;
    }

    @Test
    void aCaseThatSurefireDropsFailsTheBuildBeforeItIsInstalled() throws Exception {
        UserProject project = withPlugins("");

        Build build = project.mvn("install", QUICK, "-Dsurefire.excludes=**/*dger*", "-Dboost.test.html=run.html")
                .failedSaying("no verdict", "ledger#Entries/adds", "exclude **/*dger*");

        assertThat(build.console()).doesNotContain("Installing", "Internal error");
        assertThat(directory.resolve("run.html")).content().contains("\"failed\":true");
        project.mvn("test", QUICK, "-Dsurefire.excludeJUnit5Engines=boost-test")
                .failedSaying("ledger#Entries/adds", "excludeJUnit5Engines");
    }

    @Test
    void tagsAloneDivideTheCasesOfAModuleWithoutJava() throws Exception {
        UserProject project = withPlugins("""
                <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version>
                  <configuration><excludedGroups>quick</excludedGroups></configuration></plugin>
                <plugin><artifactId>maven-failsafe-plugin</artifactId><version>3.6.1</version>
                  <executions><execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution></executions>
                  <configuration><groups>quick</groups></configuration></plugin>""");
        project.write("src/test/resources/data.txt", "");

        project.mvn("verify", QUICK).reported("Entries/adds pass");

        assertThat(Build.reports(directory)).singleElement().asString().contains("failsafe-reports");
    }

    @Test
    void otherPluginsSeeNeitherTheEngineNorTheClassesOfBinaries() throws Exception {
        UserProject project = withPlugins("""
                <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version>
                  <executions><execution><goals><goal>analyze-only</goal></goals>
                  <configuration><failOnWarning>true</failOnWarning></configuration></execution></executions>
                </plugin>""");

        project.mvn("verify", QUICK).reported("Entries/adds pass");

        assertThat(directory.resolve("target/test-classes/boosttest")).doesNotExist();
    }

    @Test
    void aLaterPluginOfTheSamePhaseRunsLaterAndMayStillMakeTheBinary() throws Exception {
        UserProject project = withPlugins("""
                <plugin><artifactId>maven-antrun-plugin</artifactId><version>3.1.0</version>
                  <executions><execution><phase>process-test-classes</phase><goals><goal>run</goal></goals>
                  <configuration><target><exec executable="mv"><arg line="made bin"/></exec></target></configuration></execution></executions>
                </plugin>""");
        Files.move(directory.resolve("bin"), directory.resolve("made"));

        assertThat(project.mvn("test", QUICK).reported("Entries/adds pass").console())
                .containsSubsequence(":prepare", ":run", ":test (");
    }

    @Test
    void aModuleThatInheritsTheBlockMayGetItsBinaryLate() throws Exception {
        UserProject project =
                UserProject.of("several-modules", directory).with("made", Programs.ledger("g++", Programs.SHARED));
        project.edit("east/pom.xml", "</project>", """
                <build><plugins><plugin><artifactId>maven-antrun-plugin</artifactId><version>3.1.0</version>
                  <executions><execution><phase>process-test-classes</phase><goals><goal>run</goal></goals>
                  <configuration><target><exec executable="mv"><arg line="../made bin"/></exec></target></configuration></execution></executions>
                </plugin></plugins></build></project>""");

        project.mvn("test", QUICK, "--projects=east").reported("Entries/adds pass");
    }

    private UserProject withTwoLedgers() throws IOException {
        return UserProject.of("several-modules", directory)
                .with("east/bin", Programs.ledger("g++", Programs.SHARED))
                .with("west/bin", Programs.ledger("g++", Programs.SHARED));
    }

    @Test
    void aParentBesideItsModulesNeedsNoCasesAndStrayCppIsPointedOut() throws Exception {
        UserProject project = UserProject.sample("reactor", directory);
        project.write(
                "base/pom.xml",
                Files.readString(directory.resolve("pom.xml")).replaceFirst("(?s)<modules>.*</modules>", ""));
        project.write("pom.xml", """
                <project><modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>all</artifactId><version>1</version>
                <packaging>pom</packaging><modules><module>base</module><module>plain</module></modules></project>""");
        project.write(
                "plain/pom.xml",
                Files.readString(directory.resolve("native/pom.xml"))
                        .replaceFirst(
                                "(?s)</parent>.*",
                                "<relativePath>../base</relativePath></parent><artifactId>plain</artifactId></project>"));
        project.write("plain/make/checks.cpp", "BOOST_AUTO_TEST_CASE(fails) {}");

        assertThat(project.mvn("test").succeeded().console()).containsOnlyOnce("the C++ in make is not tested");
    }

    @Test
    void theRecordIsRedIfMavenStopsBeforeAModule() throws Exception {
        UserProject project = withTwoLedgers();
        project.write("west/src/main/java/Broken.java", "class");

        project.mvn("test", QUICK, "-Dboost.test.html=run.html").failedSaying("Broken.java");

        assertThat(directory.resolve("run.html")).content().contains("before the tests of west");
        new InstalledCommand(directory).run("--replay").exited(3);

        project.mvn("test", "-Dboost.test.jobs=many", "-Dboost.test.html=run.html")
                .failedSaying("many");
        for (String page : List.of("run.html", "east/run.html")) {
            assertThat(directory.resolve(page)).content().contains("<title>Not run");
        }
    }

    @Test
    void theCommandFollowsAProfileThatAFileActivates() throws Exception {
        UserProject project = withTwoLedgers();
        project.edit("pom.xml", "<module>west</module>", "");
        project.edit("pom.xml", "<build>", """
                <profiles><profile><id>west</id><activation><file><exists>${basedir}/with-west</exists></file></activation>
                <modules><module>west</module></modules></profile></profiles><build>""");
        InstalledCommand command = new InstalledCommand(directory);
        assertThat(command.run("@quick").exited(0).out()).contains("1 passed");

        Path marker = project.write("with-west", "");
        assertThat(command.run("@quick").exited(0).out()).contains("2 passed");

        Files.delete(marker);
        assertThat(command.run("--replay").exited(0).out()).contains("2 passed");
    }

    @Test
    void aTestJvmThatIsTooOldGetsOneLine() throws Exception {
        UserProject project = withPlugins("");
        project.write("jdk/release", "JAVA_VERSION=\"11.0.2\"");

        project.mvn("test", "-Djvm=" + project.write("jdk/bin/java", ""))
                .failedSaying("Java 17 or later", "which is Java 11");
    }

    @Test
    void theCommandTakesAProfileOfAParentBesideTheModule() throws Exception {
        UserProject project =
                UserProject.of("several-modules", directory).with("east/bin", Programs.ledger("g++", Programs.SHARED));
        project.edit(
                "pom.xml",
                "<build>",
                "<profiles><profile><id>quick</id><properties><boost.test.filter>@quick</boost.test.filter></properties></profile></profiles><build>");
        project.write(
                "base/pom.xml",
                Files.readString(directory.resolve("pom.xml")).replaceFirst("(?s)<modules>.*</modules>", ""));
        Files.delete(directory.resolve("pom.xml"));
        project.edit("east/pom.xml", "</parent>", "<relativePath>../base</relativePath></parent>");
        InstalledCommand command = new InstalledCommand(directory.resolve("east"));

        assertThat(command.run("Entries", "-Pquick").exited(0).out()).contains("1 passed, 0 failed");
        command.run("Entries", "-Pqiuck").exited(2);
        assertThat(command.run("Entries").exited(1).out()).contains("1 passed, 1 failed");
    }

    private UserProject cachedReactor() throws IOException {
        return UserProject.sample("reactor", directory).withBuildCache();
    }

    private String cacheLocation() {
        return "-Dmaven.build.cache.location=" + directory.resolve(".cache");
    }

    @Test
    @Tag(Tools.MATRIX)
    void aNamedJavaTestIsFoundAgainInAModuleThatTheCacheCouldRestore() throws Exception {
        UserProject project = cachedReactor();
        project.edit("pom.xml", "<module>billing</module>", "<module>plain</module>");
        project.write("plain/pom.xml", """
                <project><modelVersion>4.0.0</modelVersion><artifactId>plain</artifactId>
                  <parent><groupId>example</groupId><artifactId>tariffs</artifactId><version>1.0</version></parent>
                  <dependencies><dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId>
                    <version>5.14.5</version><scope>test</scope></dependency></dependencies>
                </project>""");
        project.write(
                "plain/src/test/java/PlainTest.java", "class PlainTest { @org.junit.jupiter.api.Test void runs() {} }");

        project.mvn("verify", cacheLocation(), "-Dtest=PlainTest", "-DskipITs").reported("runs pass");
        project.mvn("verify", cacheLocation(), "-Dtest=PlainTest", "-DskipITs").reported("runs pass");
    }

    @Test
    @Tag(Tools.MATRIX)
    void noCachedPassOutlivesAnEditToCpp() throws Exception {
        UserProject project = cachedReactor();
        String cache = cacheLocation();
        assertThat(project.mvn("verify", cache).succeeded().console()).contains("off for native, billing");

        // Only the Java module's test can see this.
        project.edit("native/src/main/cpp/tariff_jni.cpp", "return cents_for", "return 1 + cents_for");
        project.mvn("verify", cache).failedSaying("40.01");

        project.edit(
                "native/pom.xml",
                "<build>",
                "<properties><maven.build.cache.enabled>true</maven.build.cache.enabled></properties><build>");
        assertThat(project.mvn("verify", cache, "--projects=native").succeeded().console())
                .containsPattern("WARNING.*maven.build.cache.input");
        assertThat(project.mvn(
                                "verify",
                                cache,
                                "--projects=native",
                                "-Dmaven.build.cache.alwaysRunPlugins=maven-surefire-plugin")
                        .reported("Prices/small_use_pays_the_full_price pass", "Prices/large_use_gets_cheaper pass")
                        .console())
                .contains("(cached): boost-test:prepare");
    }
}
