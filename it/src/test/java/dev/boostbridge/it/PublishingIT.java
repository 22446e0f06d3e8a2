package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.os.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Tools.MATRIX)
class PublishingIT {
    @TempDir
    Path directory;

    /** Under a version of its own, so that nothing can come from an earlier build. */
    @Test
    void aCloneDeploysReproduciblyAndRunsAProjectElsewhere() throws Exception {
        String version = "0.0.0-publishing";
        Path installed = Path.of(System.getProperty("local.repository"), "dev/boostbridge");
        List<String> artifacts = List.of("boost-test-bridge", "boost-test-engine", "boost-test-maven-plugin");
        Runnable forget = () -> artifacts.forEach(
                artifact -> Folders.delete(installed.resolve(artifact).resolve(version)));
        Path clone = directory.resolve("clone");
        Programs.succeed(
                directory,
                "git",
                "-c",
                "safe.directory=*",
                "clone",
                "-q",
                "file://" + Programs.CHECKOUT,
                clone.toString());
        for (String module : List.of(".", "engine", "maven-plugin", "cli", "it")) {
            Path pom = clone.resolve(module).resolve("pom.xml");
            Files.writeString(
                    pom,
                    Files.readString(pom)
                            .replace(
                                    "<version>" + UserProject.VERSION + "</version>",
                                    "<version>" + version + "</version>"));
        }
        UserProject project =
                UserProject.of("one-block", directory.resolve("project")).withLedger();
        project.edit("pom.xml", UserProject.VERSION, version);
        Path repository = directory.resolve("repository");
        try {
            Programs.succeed(
                    clone,
                    "mvn",
                    "-B",
                    "-q",
                    "-Prelease",
                    "-Dmaven.test.skip",
                    "-pl",
                    "maven-plugin",
                    "-am",
                    "deploy",
                    "-DaltDeploymentRepository=files::" + repository.toUri());
            project.mvn("test", "-Dtest=adds").reported("Entries/adds pass");

            Programs.succeed(
                    clone, "mvn", "-B", "-q", "-Dmaven.test.skip", "-pl", "maven-plugin", "-am", "clean", "package");
            for (String module : List.of("engine", "maven-plugin")) {
                String name = "boost-test-" + module + "-" + version;
                Path deployed = repository
                        .resolve("dev/boostbridge/boost-test-" + module)
                        .resolve(version);
                assertThat(deployed.toFile().list()).contains(name + "-sources.jar", name + "-javadoc.jar");
                assertThat(clone.resolve(module + "/target/" + name + ".jar"))
                        .hasSameBinaryContentAs(deployed.resolve(name + ".jar"));
            }

            forget.run();
            String where = "<id>files</id><url>" + repository.toUri() + "</url>";
            project.edit(
                    "pom.xml",
                    "<build>",
                    "<repositories><repository>" + where
                            + "</repository></repositories><pluginRepositories><pluginRepository>" + where
                            + "</pluginRepository></pluginRepositories><build>");
            project.mvn("test", "-Dtest=adds").reported("Entries/adds pass");
        } finally {
            forget.run();
        }
    }
}
