package dev.boostbridge.cli;

import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.os.Starter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes ordinary runs in one JVM, so that an installation can note which classes they load. */
public final class Training {
    private static final List<String> RUNS = List.of(
            "takes_a_free_slot",
            "--json Booking",
            "--reports=target/reports frees_one_hour,calendar_tests.cpp:17",
            "list --json",
            "--only=changed -j2",
            "-j2",
            "run",
            "--binaries=target/cmake/Debug/*_tests takes_a_free_slot");

    private Training() {}

    /** Takes a copy of the quick start, whose pom it deletes. */
    public static void main(String[] arguments) throws IOException {

        Path project = Path.of(arguments[0]).toAbsolutePath();
        int worst = 0;
        for (String words : RUNS) {
            worst = Math.max(worst, Main.run(Starter.words(List.of(words.split(" ", -1))), project));
        }
        Files.delete(project.resolve("pom.xml"));
        worst = Math.max(worst, Main.run(List.of(RUNS.get(0)), project));
        System.exit(worst > Totals.FAILED ? worst : Totals.PASSED);
    }
}
