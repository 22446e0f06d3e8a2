package dev.boostbridge.engine.listing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Headers;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Listing;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Exit;
import dev.boostbridge.engine.os.Supervisor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
    private static final String BOOSTS_MARK = "no test cases matching filter";

    private Folder folder;
    private Launch launch;

    @BeforeEach
    void takeFolder(@TempDir Path directory) {
        folder = new Folder(directory);
        launch = Launch.in(directory);
    }

    private Binary tests(Launch how) {
        return Binary.of(
                "tests", folder.executable("tests", Headers.programWith(BOOSTS_MARK, "BOOST_TEST_LOGGER")), how);
    }

    private Optional<String> obstacleTo(Launch how) {
        return Diagnosis.beforeStart(tests(how), Settings.from(Map.of()));
    }

    private static String afterFailing(Binary binary, String output) {
        return Diagnosis.afterListing(binary, new Exit(1, ""), output, Wording.MAVEN);
    }

    @Test
    void aWorkingDirectoryThatIsMissingIsNamed() {
        assertThat(obstacleTo(Launch.in(folder.resolve("data"))).orElseThrow())
                .contains(folder.resolve("data") + " does not exist");
    }

    @Test
    void aHandedBuildNeedsItsWorkingDirectoryHandedOverToo() {
        Settings handed = Settings.from(Map.of(Setting.NO_BUILD.key(), "true"));

        assertThat(Diagnosis.beforeStart(tests(Launch.in(folder.resolve("data"))), handed)
                        .orElseThrow())
                .contains("data does not exist. Hand that folder over with the build");
    }

    @ParameterizedTest
    @ValueSource(strings = {"The program 'tests' is a Boost.Test module", "\\x1B[1;32;49mrandom"})
    void aRefusedOptionIsNamedWithoutBoostsHelp(String help) {
        String output = "x can't be interpreted\n\n  " + help + "\n  for detailed help on Boost.Test parameters.";

        assertThat(afterFailing(tests(launch), output))
                .startsWith("Boost.Test refuses one of its options")
                .endsWith("x can't be interpreted");
    }

    @Test
    void anMpiJobOfSeveralProgramsIsRefusedAsAWrapper() {
        String mpiexec = folder.script("mpiexec", "").toString();

        assertThat(obstacleTo(launch.withWrapper(List.of(mpiexec, "-n", "2")))).isEmpty();
        assertThat(obstacleTo(launch.withWrapper(List.of(mpiexec, "server", ":")))
                        .orElseThrow())
                .contains("several programs as one MPI job");
    }

    @Test
    void aWindowsProgramNeedsAWrapperAndThenItsDlls() {
        folder.write("wine/drive_c/windows/system32/kernel32.dll", "");
        Binary bare = Binary.of(
                "tests",
                folder.write("tests.exe", Headers.pe(64, Headers.PE_PROGRAM, "kernel32.dll", "cart.dll")),
                launch.inheriting(Map.of("WINEPREFIX", folder.resolve("wine").toString())));
        Binary wrapped = bare.withLaunch(bare.launch().withWrapper(List.of("wine")));

        assertThat(afterFailing(bare, "")).contains("Windows on x86-64", "wine or qemu");
        assertThat(afterFailing(wrapped, "")).startsWith("it needs cart.dll, which Windows does not find");
        assertThat(afterFailing(wrapped, "starting")).doesNotContain("cart.dll");
    }

    @Test
    void aProgramWhoseLibraryHasBoostTestIsNotCalledSomethingElse() {
        Binary stub = new Binary(
                "stub",
                folder.write("stub", ""),
                launch,
                List.of(),
                List.of(folder.write("libcases.so", BOOSTS_MARK)),
                true);

        assertThat(afterFailing(stub, "")).contains("Mend its static initialisers");
    }

    /** An entry whose launcher never reached Boost is only warned of. Any other failure to list fails the run. */
    @ParameterizedTest
    @CsvSource({
        "echo checksum, false",
        "exit 1, true",
        "echo '*** No errors detected', true",
        "': >\"$BOOST_TEST_REPORT_SINK\"', true"
    })
    void aLauncherIsTakenToHaveStartedTheBinaryUnlessItSucceedsWithoutATrace(String commands, boolean reachedBoost) {
        Binary launched = tests(launch.withWrapper(List.of("sh", "-c", commands)));
        try (Supervisor supervisor = new Supervisor(folder.path(), Notices.NONE)) {
            Lister lister = new Lister(
                    supervisor, Settings.from(Map.of()), binary -> UnaryOperator.identity(), Cancellation.never());

            assertThat(lister.list(launched))
                    .isInstanceOfSatisfying(
                            Listing.Failed.class,
                            failed -> assertThat(failed.reachedBoost()).isEqualTo(reachedBoost));
        }
    }
}
