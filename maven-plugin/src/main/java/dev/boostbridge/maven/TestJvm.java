package dev.boostbridge.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.engine.model.BridgeException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;

/**
 * The JVM that an execution starts, where that is not Maven's own.
 *
 * @param ofModule the JDK that the toolchains plugin has chosen
 */
record TestJvm(MavenSession session, ToolchainManager toolchains, Optional<Toolchain> ofModule) {
    private static final int OLDEST = 17;
    private static final Pattern VERSION = Pattern.compile("(?m)^JAVA_VERSION=\"(?:1\\.)?(\\d{1,4})");
    private static final Pattern ANSWER = Pattern.compile("(?m)^\\w+ version \"(?:1\\.)?(\\d{1,4})");

    /** An older one cannot load the engine, and says so only in a stack trace. */
    void requireModern(TestExecution execution) {
        programOf(execution)
                .ifPresent(program -> versionOf(Path.of(program))
                        .filter(version -> version < OLDEST)
                        .ifPresent(version -> {
                            throw new BridgeException("Boost.Test cases need a test JVM of Java " + OLDEST
                                    + " or later, but " + execution.name() + " starts " + program + ", which is Java "
                                    + version + ". Give it a newer <jvm> or <jdkToolchain>.");
                        }));
    }

    private Optional<String> programOf(TestExecution execution) {
        Parameters parameters = execution.parameters();
        if (parameters.text("forkCount").equals("0")) {
            return Optional.empty();
        }
        if (!parameters.text("jvm").isEmpty()) {
            return Optional.of(parameters.text("jvm"));
        }
        Optional<Toolchain> toolchain = parameters.hasElements("jdkToolchain")
                ? toolchains.getToolchains(session, "jdk", parameters.entriesOf("jdkToolchain")).stream()
                        .findFirst()
                : ofModule;
        return toolchain.map(jdk -> jdk.findTool("java"));
    }

    /**
     * By the file {@code release} of its home; Java 8 has a further folder {@code jre} below that. One without that file,
     * such as conda-forge's, is asked.
     */
    static Optional<Integer> versionOf(Path program) {
        try {
            for (String home : List.of("..", "../..")) {
                Path release = program.toRealPath().resolveSibling(home).resolve("release");
                Matcher version =
                        VERSION.matcher(Files.isRegularFile(release) ? Files.readString(release, ISO_8859_1) : "");
                if (version.find()) {
                    return Optional.of(Integer.parseInt(version.group(1)));
                }
            }
            return askedOf(program);
        } catch (IOException e) {
            // Surefire says that there is no such program.
            return Optional.empty();
        }
    }

    private static Optional<Integer> askedOf(Path program) throws IOException {
        Process java = new ProcessBuilder(program.toString(), "-version")
                .redirectErrorStream(true)
                .start();
        java.getOutputStream().close();
        try (InputStream answer = java.getInputStream()) {
            return ANSWER.matcher(new String(answer.readAllBytes(), ISO_8859_1))
                    .results()
                    .findFirst()
                    .map(version -> Integer.parseInt(version.group(1)));
        }
    }
}
