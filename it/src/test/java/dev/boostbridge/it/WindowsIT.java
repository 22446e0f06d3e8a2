package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Glob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Windows builds of the JDK, Maven, CMake and g++, under wine. The tests share one project, since it is slow to build. */
@Tag(Tools.MATRIX)
@Execution(ExecutionMode.SAME_THREAD)
class WindowsIT {
    private static final Map<String, String> NAMES = Map.of("NAMES", "1");
    private static final String SOURCE = "C:\\tests\\my harbour\\harbour.cpp";

    private static WindowsHost host;
    private static UserProject project;
    private static Path build;

    @BeforeAll
    static void buildWithTwoFirstRunsAtOnce() throws Exception {
        host = new WindowsHost();
        project = UserProject.of("windows", host.folder.resolve("my harbour"));
        build = project.directory.resolve("target/cmake/Debug");
        Files.move(project.directory.resolve("pom.xml"), host.folder.resolve("pom.txt"));
        Files.createDirectory(project.directory.resolve(".git"));
        WindowsHost.Started other = host.start(host.folder, Map.of(), WindowsHost.COMMAND, "--version");
        assertThat(command().exited(0)).contains("4 passed, 0 failed, 3 skipped");
        assertThat(other.exited(0)).contains("boost-test " + UserProject.VERSION);
        assertThat(build.resolve("CMakeCache.txt")).content().contains("CMAKE_GENERATOR:INTERNAL=Ninja");
    }

    @AfterAll
    static void shutDown() throws IOException {
        host.close();
    }

    @BeforeEach
    void forgetTheStart() throws IOException {
        Files.deleteIfExists(build.resolve("started"));
    }

    private static WindowsHost.Started command(String... words) throws IOException {
        return command(Map.of(), words);
    }

    private static WindowsHost.Started command(Map<String, String> environment, String... words) throws IOException {
        return host.start(
                project.directory,
                environment,
                Stream.concat(Stream.of(WindowsHost.COMMAND), Stream.of(words)).toArray(String[]::new));
    }

    private static int lineOf(String text) throws IOException {
        return 1
                + Files.readAllLines(project.directory.resolve("harbour.cpp")).stream()
                        .takeWhile(line -> !line.contains(text))
                        .toList()
                        .size();
    }

    private static void awaitNothingLeft() throws Exception {
        Programs.awaitNoProcessIn(build);
        Programs.await(
                "the scratch folder to go",
                () -> project.directory
                                .resolve("target")
                                .toFile()
                                .list((parent, name) -> name.startsWith("boost-test-"))
                                .length
                        == 0);
    }

    private static WindowsHost.Started hanging(Map<String, String> environment) throws Exception {
        WindowsHost.Started run = command(environment, "hangs");
        Programs.await("the case to start", () -> Files.exists(build.resolve("started")));
        assertThat(Programs.processesIn(build)).hasSizeGreaterThanOrEqualTo(2);
        return run;
    }

    private Build maven(Map<String, String> environment, int code, String... words) throws Exception {
        Folders.delete(project.directory.resolve("target/surefire-reports"));
        Stream<String> start = Stream.of(
                "cmd",
                "/c",
                "mvn",
                "-B",
                "--offline",
                "-Daether.enhancedLocalRepository.trackingFilename=none",
                "-Dmaven.repo.local=Z:" + System.getProperty("local.repository"),
                "test");
        String console = host.start(
                        project.directory,
                        environment,
                        Stream.concat(start, Stream.of(words)).toArray(String[]::new))
                .exited(code);
        return new Build(code == 0, console, Build.read(project.directory));
    }

    @Test
    void mavenAgreesWithCTest(@TempDir Path onLinux) throws Exception {
        // Fetches what that Maven needs.
        UserProject.of("one-block", onLinux)
                .withLedger()
                .maven(Tools.home("maven3.9"))
                .mvn("test", "-Dtest=adds")
                .succeeded();
        Files.copy(host.folder.resolve("pom.txt"), project.directory.resolve("pom.xml"));
        try {
            Build all = maven(NAMES, 1, "-Dboost.test.jobs=2")
                    .reported(
                            "Ships/float_at_low_tide pass",
                            "Ships/get_their_arguments pass",
                            "Ships/carry<int> pass",
                            "Ships/carry<char_> pass",
                            "Storm/crashes skipped",
                            "Storm/hangs skipped",
                            "Storm/leaves_a_child skipped",
                            "prüft failure",
                            "日本 failure",
                            "a \"b\" & %c% pass");
            assertThat(all.named("prüft").place()).isEqualTo("harbour.cpp:" + lineOf("void fails"));
            assertThat(host.start(build, NAMES, "ctest", "--output-on-failure").exited(8))
                    .contains("2 failures are detected");
            maven(Map.of(), 0, "-Dtest=Ships/float_at_low_tide").reported("Ships/float_at_low_tide pass");
            assertThat(host.start(build, Map.of(), "ctest").exited(0)).contains("100% tests passed");
        } finally {
            Files.delete(project.directory.resolve("pom.xml"));
        }
    }

    @Test
    void cmdsWordsArriveUnchanged() throws Exception {
        Path script = Files.writeString(
                host.folder.resolve("words.cmd"),
                "@" + WindowsHost.COMMAND
                        + " --show=all * !*_* \"!carry<char*>\" \"!pr*\" !Storm \"a \\\"b\\\" * %%c%%\"\r\n");
        assertThat(host.start(project.directory, NAMES, "cmd", "/c", "C:\\tests\\" + script.getFileName())
                        .exited(1))
                .contains(
                        "Ships/carry<int>",
                        "passed   harbour_tests  a \"b\" & %c%",
                        "FAILED  harbour_tests  日本",
                        "2 passed, 1 failed");
        assertThat(command(NAMES, "日本", "prüft", "--json").exited(1)).contains("\"path\":\"日本\"", "\"failure\":2");
    }

    @Test
    void aCursorHasADriveLetterInAnyCase() throws Exception {
        assertThat(command(SOURCE.toLowerCase(Locale.ROOT) + ":" + lineOf("the depth"), "--show=all")
                        .exited(0))
                .contains("Ships/float_at_low_tide", "1 passed");
    }

    @Test
    void aCaseMayRunOnAnotherDriveThanItsLog() throws Exception {
        Path other = Files.createDirectory(host.folder.resolve("other drive"));
        Files.writeString(other.resolve("boost-test.toml"), """
                [[binaries]]
                path = 'C:/tests/my harbour/target/cmake/Debug/harbour_tests.exe'
                workingDirectory = 'Z:/'
                environment = { PATH = 'C:/tests/my harbour/target/cmake/Debug/dlls;C:/mingw/bin' }
                """);

        assertThat(host.start(other, Map.of(), WindowsHost.COMMAND, "float_at_low_tide", "--verbose")
                        .exited(0))
                .contains("--logger=HRF,test_suite,C:", "1 passed");
    }

    @Test
    void visualStudiosToolJumpsToTheFailure() throws Exception {
        String[] words = Files.readString(Programs.CHECKOUT.resolve("samples/editors/visual-studio/external-tools.txt"))
                .replaceFirst("(?s).*?Arguments: +([^\n]*).*", "$1")
                .replace("\"", "")
                .split(" ", -1);
        int line = lineOf("\"prüft\"");
        assertThat(command(
                                NAMES,
                                words[0],
                                words[1].replace("$(ItemPath)", SOURCE).replace("$(CurLine)", "" + line))
                        .exited(1))
                .contains("\n" + SOURCE + "(" + lineOf("void fails") + "): error: prüft: check false has failed\n");
    }

    @Test
    void aCrashATimeOutAndAnOrphanLeaveNothing() throws Exception {
        assertThat(command("crashes,hangs,leaves_a_child", "--timeout=2s").exited(1))
                .contains(
                        "Storm/crashes: the process was ended by an access violation",
                        "Storm/hangs: timed out after 2 s",
                        "1 passed, 0 failed, 2 in error");
        awaitNothingLeft();
    }

    @Test
    void aKilledJvmLeavesNothing() throws Exception {
        WindowsHost.Started run = hanging(Map.of());
        Path journal = Collections.max(Glob.expand(project.directory, "target/boost-test/journals/*.jsonl"));
        host.start(
                        host.folder,
                        Map.of(),
                        "taskkill",
                        "/f",
                        "/pid",
                        journal.toString().replaceFirst(".*-(\\d+)\\D*$", "$1"))
                .exited(0);
        Programs.await("the launcher to end", () -> !run.process().isAlive());
        awaitNothingLeft();
    }

    /** That is how an editor cancels a run. */
    @Test
    void aKilledLauncherStopsTheRun() throws Exception {
        WindowsHost.Started run = hanging(Map.of());
        run.process().destroyForcibly();
        awaitNothingLeft();
        Programs.await("the summary", () -> run.output().contains("1 in error"));
    }

    /** Wine has no screen here, and its tasklist lists nothing. So a stand-in names the process. */
    @Test
    void aProcessInADialogIsEnded() throws Exception {
        Path tools = Files.createDirectories(host.folder.resolve("tools"));
        Files.writeString(
                tools.resolve("tasklist.cmd"), "@type \"C:\\tests\\my harbour\\target\\cmake\\Debug\\started\"\r\n");
        assertThat(command(Map.of("WINEPATH", "C:\\tests\\tools"), "hangs").exited(1))
                .contains("Storm/hangs", "waited in a dialog", "1 in error");
        awaitNothingLeft();
    }

    @Test
    void aGlobIgnoresCaseAndAMissingDllIsNamed() throws Exception {
        assertThat(command("--binaries=target/cmake/Debug/HARB*.exe").exited(3))
                .contains("it needs libtides.dll,")
                .doesNotContain("static initialisers");
    }

    @Test
    void aChangedDllIsAChange() throws Exception {
        Map<String, String> dlls = Map.of("WINEPATH", "C:\\tests\\dlls");
        Path folder = Files.createDirectories(host.folder.resolve("bare"));
        Files.writeString(folder.resolve("boost-test.toml"), "");
        Path dll = Files.copy(
                build.resolve("dlls/libtides.dll"),
                Files.createDirectories(host.folder.resolve("dlls")).resolve("libtides.dll"));
        Files.copy(build.resolve("harbour_tests.exe"), folder.resolve("harbour_tests.exe"));
        String[] words = {WindowsHost.COMMAND, "--binaries=harbour_tests", "--only=changed", "float_at_low_tide"};
        assertThat(host.start(folder, dlls, words).exited(0)).contains("1 passed");
        assertThat(host.start(folder, dlls, words).exited(0))
                .contains("Nothing")
                .doesNotContain("1 passed");
        Files.writeString(host.folder.resolve("ebb.c"), "__declspec(dllexport) int _Z5depthv(void) { return 3; }");
        Programs.succeed(host.folder, "x86_64-w64-mingw32-gcc-posix", "-shared", "ebb.c", "-o", dll.toString());
        assertThat(host.start(folder, dlls, words).exited(1)).contains("libtides.dll has changed", "3 != 12");
        Files.createDirectory(folder.resolve(".git"));
        assertThat(host.start(folder, dlls, words).exited(1)).contains("git cannot be asked");

        // The same executable from Linux, behind wine.
        Files.writeString(
                folder.resolve("boost-test.toml"),
                "[[binaries]]\npath = \"harbour_tests.exe\"\nwrapper = [\"" + WindowsHost.SCRIPT + "\"]\n");
        InstalledCommand onLinux = new InstalledCommand(folder)
                .env("WINEPREFIX", WindowsHost.PREFIX.toString())
                .env("NAMES", "1");
        assertThat(onLinux.run().exited(3).out()).contains("libtides.dll");
        assertThat(onLinux.env("WINEPATH", dlls.get("WINEPATH"))
                        .run("float_at_low_tide,crashes,prüft,carry")
                        .exited(1)
                        .out())
                .contains("3 != 12", "2 passed, 2 failed, 1 in error")
                .doesNotContain("<Error");
    }

    @Test
    void watchWaitsOutACompileErrorAndSeesTheLibrary() throws Exception {
        WindowsHost.Started watch = command("watch", "Ships");
        try {
            Programs.await("the first round", () -> watch.output().contains("Waiting for changes"));
            project.edit("tides.cpp", "12", "misspelt");
            Programs.await(
                    "the error", () -> watch.output().matches("(?s).*tides.cpp:1:.*error.*Waiting for changes.*"));
            project.edit("tides.cpp", "misspelt", "11");
            Programs.await("the failure", () -> watch.output().contains("11 != 12"));
            project.edit("tides.cpp", "11", "12");
            Programs.await("the pass", () -> watch.output().matches("(?s).*11 != 12.*4 passed.*Waiting for changes.*"));
            assertThat(watch.output()).doesNotContain("\\x0D");
        } finally {
            project.write("tides.cpp", Files.readString(Path.of("src/projects/windows/tides.cpp")));
            watch.process().destroyForcibly();
            awaitNothingLeft();
        }
    }
}
