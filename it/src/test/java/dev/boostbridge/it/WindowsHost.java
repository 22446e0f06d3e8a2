package dev.boostbridge.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.os.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The Windows of scripts/windows-host, with the command from the .zip. Closing it ends that wine's processes. */
final class WindowsHost implements AutoCloseable {
    static final String SCRIPT =
            Programs.CHECKOUT.resolve("scripts/windows-host").toString();
    static final Path PREFIX = Programs.CHECKOUT.resolve(".tools/windows");
    static final String COMMAND = "C:\\tests\\" + Packages.NAME + "-windows-x86_64\\bin\\boost-test.exe";

    /** C:\tests */
    final Path folder = PREFIX.resolve("drive_c/tests");

    private final AtomicInteger logs = new AtomicInteger();

    /** A program that runs. Its output goes to a file, since wine's services would hold a pipe open. */
    record Started(Process process, Path log) {
        String output() throws IOException {
            return new String(Files.readAllBytes(log), UTF_8).replace("\r\n", "\n");
        }

        String exited(int code) throws Exception {
            Programs.await("the end of " + log, () -> !process.isAlive());
            assertThat(process.exitValue()).as(output()).isEqualTo(code);
            return output();
        }
    }

    WindowsHost() throws IOException {
        Programs.succeed(Programs.CHECKOUT, SCRIPT);
        Folders.delete(folder);
        Folders.delete(PREFIX.resolve("drive_c/users")
                .resolve(System.getProperty("user.name"))
                .resolve("AppData/Local/boost-test"));
        Programs.succeed(
                Files.createDirectories(folder), "unzip", "-q", Packages.zip().toString());
        // Otherwise each program would wait for wine to boot.
        wineserver("--persistent");
    }

    Started start(Path directory, Map<String, String> environment, String... words) throws IOException {
        Path log = folder.resolve(logs.incrementAndGet() + ".log");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(SCRIPT), Stream.of(words)).toList())
                .directory(directory.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().putAll(environment);
        return new Started(builder.start(), log);
    }

    private void wineserver(String option) throws IOException {
        Programs.succeed(
                folder, "env", "WINEPREFIX=" + PREFIX, "sh", "-c", "wineserver " + option + " >/dev/null 2>&1 || true");
    }

    @Override
    public void close() throws IOException {
        wineserver("--kill");
    }
}
