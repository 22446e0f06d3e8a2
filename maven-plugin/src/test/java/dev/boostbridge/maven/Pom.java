package dev.boostbridge.maven;

import java.io.File;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;

/** A module's executions, without Maven. Only the command line has properties. */
final class Pom {
    final Properties commandLine = new Properties();
    private final StringBuilder surefire = new StringBuilder();
    private final StringBuilder failsafe = new StringBuilder();
    private String version = "3.6.1";

    static MavenProject project(String plugins) {
        try {
            MavenProject project = new MavenProject(new MavenXpp3Reader()
                    .read(new StringReader("<project><build><plugins>" + plugins + "</plugins></build></project>")));
            project.setFile(new File("pom.xml").getAbsoluteFile());
            return project;
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    Pom surefire(String id, String configuration) {
        surefire.append(execution(id, "test", configuration));
        return this;
    }

    Pom failsafe(String configuration) {
        failsafe.append(execution("default", "integration-test", configuration));
        return this;
    }

    Pom version(String pinned) {
        version = pinned;
        return this;
    }

    Pom given(String property, String value) {
        commandLine.setProperty(property, value);
        return this;
    }

    private static String execution(String id, String goal, String configuration) {
        return "<execution><id>%s</id><goals><goal>%s</goal></goals><configuration>%s</configuration></execution>"
                .formatted(id, goal, configuration);
    }

    List<TestExecution> executions() {
        String plugin =
                "<plugin><artifactId>maven-%s-plugin</artifactId><version>%s</version><executions>%s</executions></plugin>";
        return TestExecution.planned(
                project(plugin.formatted("surefire", version, surefire)
                        + plugin.formatted("failsafe", version, failsafe)),
                text -> text.startsWith("${")
                        ? Optional.ofNullable(commandLine.getProperty(text.substring(2, text.length() - 1)))
                        : Optional.of(text),
                commandLine);
    }
}
