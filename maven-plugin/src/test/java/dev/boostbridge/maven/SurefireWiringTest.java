package dev.boostbridge.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;

class SurefireWiringTest {
    private final Properties commandLine = new Properties();

    private MavenProject wired(String phase) {
        MavenProject project = Pom.project(
                "<plugin><artifactId>maven-surefire-plugin</artifactId><version>2.12.4</version><executions>"
                        + "<execution><id>default-test</id><phase>" + phase
                        + "</phase><goals><goal>test</goal></goals></execution></executions></plugin>");
        SurefireWiring.apply(project, commandLine);
        return project;
    }

    private List<TestExecution> executionsOf(MavenProject project) {
        return TestExecution.planned(project, Optional::of, commandLine);
    }

    @Test
    void anUnpinnedSurefireIsRaisedAndKeepsTheOldSwitchForAMiss() {
        commandLine.setProperty("failIfNoTests", "false");
        MavenProject project = wired("test");

        assertThat(executionsOf(project)).singleElement().matches(execution -> !execution.isOlderThan("3"));
        assertThat(project.getProperties()).containsEntry("surefire.failIfNoSpecifiedTests", "false");
    }

    @Test
    void anUnboundSurefireRunsOnlyTheCases() {
        assertThat(executionsOf(wired("none")))
                .map(execution -> execution.parameters().list("includes"))
                .containsExactly(List.of("boosttest/**/*"));
    }
}
