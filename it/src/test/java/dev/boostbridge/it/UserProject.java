package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.MavenInvocationException;

/** A copy of a project of src/projects or of a sample, to be built by a real Maven. */
final class UserProject {
    static final String VERSION = System.getProperty("bridge.version");
    static final String DEPENDENCY_PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1";

    final Path directory;
    private final Map<String, String> environment = new HashMap<>(Map.of("LC_ALL", "C.UTF-8"));
    private Path mavenHome = Path.of(System.getProperty("maven.home"));

    private UserProject(Path directory) {
        this.directory = directory;
    }

    private UserProject(Path original, Path directory) throws IOException {
        this(directory);
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(file -> !original.relativize(file).startsWith("target"))
                    .toList()) {
                write(
                        original.relativize(file).toString(),
                        Files.readString(file).replace("${bridge.version}", VERSION));
            }
        }
    }

    static UserProject of(String name, Path directory) throws IOException {
        return new UserProject(Path.of("src/projects", name), directory);
    }

    static UserProject empty(Path directory) throws IOException {
        return new UserProject(Files.createDirectories(directory), directory);
    }

    /** The files that are there already. */
    static UserProject at(Path directory) {
        return new UserProject(directory);
    }

    static UserProject sample(String name, Path directory) throws IOException {
        return new UserProject(Programs.CHECKOUT.resolve("samples").resolve(name), directory);
    }

    UserProject withLedger() throws IOException {
        return with("bin", Programs.ledger("g++", Programs.SHARED));
    }

    /** Puts the executable in the folder, and its source somewhere else than where it was compiled. */
    UserProject with(String folder, Path executable) throws IOException {
        Files.copy(
                executable,
                Files.createDirectories(directory.resolve(folder)).resolve(executable.getFileName()),
                StandardCopyOption.COPY_ATTRIBUTES,
                StandardCopyOption.REPLACE_EXISTING);
        Files.copy(
                Programs.LEDGER_SOURCE,
                Files.createDirectories(directory.resolve(folder).resolveSibling("cpp"))
                        .resolve("ledger.cpp"),
                StandardCopyOption.COPY_ATTRIBUTES,
                StandardCopyOption.REPLACE_EXISTING);
        return this;
    }

    UserProject withBuildCache() throws IOException {
        write(".mvn/extensions.xml", """
                <extensions><extension><groupId>org.apache.maven.extensions</groupId>
                <artifactId>maven-build-cache-extension</artifactId><version>1.2.0</version></extension></extensions>""");
        return maven(Tools.home("maven3.9"));
    }

    UserProject env(String name, String value) {
        environment.put(name, value);
        return this;
    }

    UserProject maven(Path home) {
        mavenHome = home;
        return this;
    }

    Path write(String path, String text) throws IOException {
        Files.createDirectories(directory.resolve(path).getParent());
        return Files.writeString(directory.resolve(path), text);
    }

    void edit(String path, String old, String replacement) throws IOException {
        String text = Files.readString(directory.resolve(path));
        assertThat(text).contains(old);
        write(path, text.replace(old, replacement));
    }

    /** Builds, after removing the reports of earlier builds. */
    Build mvn(String... arguments) throws Exception {
        for (Path report : Build.reports(directory)) {
            Files.delete(report);
        }
        return mvnKeepingReports(arguments);
    }

    Build mvnKeepingReports(String... arguments) throws MavenInvocationException, IOException {
        List<String> console = new CopyOnWriteArrayList<>();
        InvocationRequest request = new DefaultInvocationRequest()
                .setBaseDirectory(directory.toFile())
                .setMavenHome(mavenHome.toFile())
                .setBatchMode(true)
                .setNoTransferProgress(true)
                .setOutputHandler(console::add)
                .setErrorHandler(console::add);
        request.setTimeoutInSeconds(600);
        request.setLocalRepositoryDirectory(new File(System.getProperty("local.repository")));
        environment.forEach(request::addShellEnvironment);
        // Goals are split at spaces and go through a shell; properties are quoted.
        Properties properties = new Properties();
        for (String argument : arguments) {
            if (argument.startsWith("-D")) {
                String[] parts = argument.substring(2).split("=", 2);
                properties.setProperty(parts[0], parts.length == 2 ? parts[1] : "true");
            } else {
                request.addArg(argument);
            }
        }
        int code =
                new DefaultInvoker().execute(request.setProperties(properties)).getExitCode();
        return new Build(code == 0, String.join("\n", console), Build.read(directory));
    }
}
