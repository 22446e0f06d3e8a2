package dev.boostbridge.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real launchers other than Surefire, with the settings that the plugin has saved. */
@Tag(Tools.THOROUGH)
@Execution(ExecutionMode.SAME_THREAD)
class LaunchersIT {
    private static final String BINARY = "[engine:boost-test]/[binary:ledger]";

    @TempDir
    static Path directory;

    private static UserProject project;
    private static String classPath;

    @BeforeAll
    static void build() throws Exception {
        project = UserProject.of("in-an-ide", directory).withLedger();
        project.mvn(
                        "process-test-classes",
                        UserProject.DEPENDENCY_PLUGIN + ":build-classpath",
                        "-Dmdep.outputFile=target/class.path")
                .succeeded();
        classPath = directory.resolve("target/test-classes") + ":"
                + Files.readString(directory.resolve("target/class.path"));
    }

    @Test
    void underSurefireNeitherTheClassNorTheStubsRunACaseTwice() throws Exception {
        project.mvn("test", "-Dboost.test.filter=@quick").reported("Entries/adds pass");
        project.mvn("test", "-Dtest=NativeTest", "-Dboost.test.filter=@quick").reported("Entries/adds pass");
    }

    @Test
    void anAnchorStandsForItsValueAndAnIncludesFileNarrows() throws Exception {
        Path anchor = project.write(
                "src/test/java/SmokeTest.java", "@dev.boostbridge.BoostTests(\"@quick\") class SmokeTest {}");
        Path java = project.write(
                "src/test/java/JavaTest.java", "class JavaTest { @org.junit.jupiter.api.Test void inJava() {} }");
        try {
            project.mvn("test", "-Dtest=SmokeTest").reported("Entries/adds pass");
            project.mvn("test", "-Dsurefire.includesFile=" + project.write("includes", "**/JavaTest.java"))
                    .reported("inJava pass");
        } finally {
            Files.delete(anchor);
            Files.delete(java);
            project.mvn("process-test-classes").succeeded();
        }
    }

    @Test
    void junit6CancelsTheRun() throws IOException {
        assertThat(console(
                        "6.1.3",
                        "--select-class=NativeTest",
                        "--fail-fast",
                        "--select-method=booststubs.ledger.OnRequest#sleeps_forever"))
                .containsPattern("sleeps_forever.*cancel");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.14.5", "6.1.3"})
    void theConsoleLauncher(String version) throws IOException {
        List<String> selectors = List.of(
                "--select-file=cpp/ledger.cpp?line=" + Programs.ledgerLine("first statement"),
                "--select-unique-id=" + BINARY + "/[suite:Entries]/[case:adds]",
                "--select-method=booststubs.ledger.Entries#adds",
                "--select-class=NativeTest --include-tag=quick",
                "--scan-classpath --include-classname=.* --include-tag=quick");
        for (String selector : selectors) {
            assertThat(console(version, selector.split(" ", -1)))
                    .as(selector)
                    .containsSubsequence("ledger", "Entries", "adds")
                    .contains(" 1 tests found", " 1 tests successful");
        }
    }

    private static String console(String version, String... arguments) throws IOException {
        String launcher = Programs.artifact("org.junit.platform:junit-platform-console-standalone:" + version)
                .toString();
        String engine = Stream.of(classPath.split(":", -1))
                .filter(entry -> !entry.contains("/org/junit/"))
                .collect(joining(":"));
        Stream<String> start = Stream.of(
                "sh",
                "-c",
                "\"$@\" || true",
                "sh",
                "java",
                "-jar",
                launcher,
                "execute",
                "--disable-ansi-colors",
                "--include-engine=boost-test",
                "--class-path",
                engine);
        return Programs.succeed(
                directory, Stream.concat(start, Stream.of(arguments)).toArray(String[]::new));
    }

    @Test
    void eclipseShowsTheTreeAndRerunsOneCase() throws IOException {
        String whole = eclipse("-classNames", "NativeTest");
        assertThat(whole)
                .containsPattern("%TSTTREE\\d+,[^\n]*,true,2,false,\\d+,Entries,")
                .containsPattern("%FAILED +\\d+,rounds\\(booststubs.ledger.Entries\\)")
                .containsSubsequence("%EXPECTS", "105", "%ACTUALS", "104");

        String one = eclipse(
                "-test", "booststubs.ledger.Entries:adds", "-uniqueId", BINARY + "/[suite:Entries]/[case:adds]");
        assertThat(one).contains("%TESTC  1 ").containsOnlyOnce("%TESTE").doesNotContain("%FAILED", "%ERROR");
    }

    /** Returns what Eclipse's runner tells its view. */
    private static String eclipse(String... selection) throws IOException {
        String runner = Programs.artifact("org.eclipse.jdt:org.eclipse.jdt.junit.runtime:3.8.100") + ":"
                + Programs.artifact("org.eclipse.jdt:org.eclipse.jdt.junit5.runtime:1.2.0");
        try (ServerSocket view = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            view.setSoTimeout(120_000);
            List<String> words = new ArrayList<>(List.of(
                    "java",
                    "-cp",
                    classPath + ":" + runner,
                    "org.eclipse.jdt.internal.junit.runner.RemoteTestRunner",
                    "-version",
                    "3",
                    "-testLoaderClass",
                    "org.eclipse.jdt.internal.junit5.runner.JUnit5TestLoader",
                    "-loaderpluginname",
                    "org.eclipse.jdt.junit5.runtime",
                    "-host",
                    "127.0.0.1",
                    "-port",
                    Integer.toString(view.getLocalPort())));
            words.addAll(List.of(selection));
            Process process = new ProcessBuilder(words)
                    .directory(directory.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(directory.resolve("eclipse.log").toFile())
                    .start();
            try (Socket connection = view.accept()) {
                return new String(connection.getInputStream().readAllBytes(), UTF_8);
            } finally {
                process.destroy();
                process.onExit().join();
            }
        }
    }
}
