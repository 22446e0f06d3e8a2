package dev.boostbridge.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.junit.jupiter.api.Test;

class SurefireWiringTest {
    private static final String DEFAULT_EXECUTION =
            "<execution><id>default-test</id><phase>test</phase><goals><goal>test</goal></goals>%s</execution>";

    private final Properties commandLine = new Properties();

    private static MavenProject project(String plugins) throws Exception {
        return new MavenProject(new MavenXpp3Reader()
                .read(new StringReader("<project><build><plugins>" + plugins + "</plugins></build></project>")));
    }

    private static String surefire(String executions) {
        return "<plugin><artifactId>maven-surefire-plugin</artifactId><version>2.12.4</version><executions>"
                + executions + "</executions></plugin>";
    }

    private static String configured(String configuration) {
        return surefire(DEFAULT_EXECUTION.formatted("<configuration>" + configuration + "</configuration>"));
    }

    private List<String> includesAfterWiring(MavenProject project) {
        SurefireWiring.apply(project, commandLine);
        Xpp3Dom includes =
                SurefireSetup.find(project).orElseThrow().config().copy().getChild("includes");
        return includes == null
                ? List.of()
                : Stream.of(includes.getChildren()).map(Xpp3Dom::getValue).toList();
    }

    @Test
    void anUnpinnedSurefireIsRaisedAndKeepsItsDefaultIncludes() throws Exception {
        MavenProject project = project(configured(""));
        assertThat(includesAfterWiring(project)).contains("**/*Test.java", "boosttest/**/*");
        assertThat(SurefireSetup.find(project).orElseThrow().isOlderThan("3")).isFalse();
    }

    @Test
    void theUsersIncludesStayAndThoseOfTheCommandLineGetNoAddition() throws Exception {
        assertThat(includesAfterWiring(project(configured("<includes><include>**/*Check.java</include></includes>"))))
                .containsExactly("**/*Check.java", "boosttest/**/*");
        commandLine.setProperty("surefire.includesFile", "few");
        assertThat(includesAfterWiring(project(configured("")))).isEmpty();
    }

    @Test
    void thePomsTestGoesToThePlugin() throws Exception {
        assertThat(SurefireWiring.apply(project(configured("<test>Cart/totals</test>")), commandLine))
                .contains("Cart/totals");
    }

    @Test
    void theFirstExecutionThatIsNotSkippedGetsTheCases() throws Exception {
        MavenProject project = project(
                surefire(
                        DEFAULT_EXECUTION.formatted("<configuration><skip>true</skip></configuration>")
                                + "<execution><id>second</id><goals><goal>test</goal></goals></execution><execution><id>third</id><goals><goal>test</goal></goals></execution>"));
        SurefireWiring.apply(project, commandLine);
        SurefireSetup setup = SurefireSetup.find(project).orElseThrow();
        assertThat(setup.executionId()).isEqualTo("second");
        assertThat(Config.of(setup.plugin().getExecutions().get(2)).entriesOf("systemPropertyVariables"))
                .containsEntry("boost.test.skip", "true");
    }

    @Test
    void anUnboundSurefireRunsOnlyTheCases() throws Exception {
        assertThat(includesAfterWiring(
                        project(surefire("<execution><id>default-test</id><phase>none</phase></execution>"))))
                .containsOnly("boosttest/**/*");
    }

    @Test
    void aSurefireThatWouldRunNoCaseIsRefused() throws Exception {
        MavenProject project = project(configured("<suiteXmlFiles><file>all.xml</file></suiteXmlFiles>"));
        SurefireWiring.apply(project, commandLine);
        assertThatThrownBy(SurefireSetup.find(project).orElseThrow()::requireJUnitPlatform)
                .hasMessageContaining("suiteXmlFiles");
    }
}
