package dev.boostbridge.engine.ctest;

import static dev.boostbridge.engine.Entries.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Constraints;
import dev.boostbridge.engine.model.Expectation;
import dev.boostbridge.engine.model.Launch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntryLaunchTest {
    /** A plus stands for a space within a word. */
    private static Optional<EntryLaunch> launchOf(String command) {
        CTestEntry plain = entry("e", command);
        CTestEntry spaced = new CTestEntry(
                "e",
                plain.location(),
                plain.command().stream().map(word -> word.replace('+', ' ')).toList(),
                plain.directory(),
                Map.of(),
                List.of(),
                Optional.empty(),
                false,
                Constraints.NONE,
                Expectation.NONE);
        return EntryLaunch.of(
                spaced, file -> Optional.of(Trees.binary("t")).filter(binary -> file.equals(binary.executable())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cmake -E chdir data env A=1 ../t  | /build/data {A=1} [] []
            sh -c A=1+./t+--random=7          | /build {A=1} [] [--random=7]
            env -u A ./t --random             | /build {} [env, -u, A] [--random]
            cmake -E time ./t                 | /build {} [cmake, -E, time] []
            /opt/shop/test ./t                | /build {} [/opt/shop/test] []
            """)
    void whatOnlySetsTheDirectoryOrVariablesIsNoWrapper(String command, String expected) {
        Launch launch = launchOf(command).orElseThrow().binary().launch();

        assertThat(launch.workingDirectory() + " " + launch.environment() + " " + launch.wrapper() + " "
                        + launch.options())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cp ./t backup", "python -c ./t+x", "sh -c ./t+>log", "env A=./t"})
    void aCommandThatOnlyMentionsTheExecutableIsNotTakenToStartIt(String command) {
        assertThat(launchOf(command)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"./t, '[--db=local]'", "./t -- own, '[own, --db=local]'"})
    void theUsersArgumentsFollowTheEntrysOwn(String command, String args) {
        Resolution resolution = new Resolution(
                List.of(), List.of(entry("e", command)), List.of("--db=local"), file -> Optional.of(Trees.binary("t")));

        assertThat(resolution.launches())
                .singleElement()
                .extracting(binary -> binary.launch().args().toString())
                .isEqualTo(args);
    }
}
