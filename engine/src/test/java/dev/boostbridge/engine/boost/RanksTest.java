package dev.boostbridge.engine.boost;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RanksTest {
    /** The relay belongs where the bar stands. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "mpiexec -n 2 |",
                "mpiexec -n 2 | valgrind -q",
                "mpirun --oversubscribe | env A=1",
                "mpirun --unknown-flag | /usr/bin/valgrind",
                "mpiexec -wdir /bin -host time -n 2 |",
                "mpirun -x ls --mca btl sh -np 2 | sh ./run.sh",
                "mpiexec -genv EDITOR env -genv A=1 | timeout 9",
                "srun --ntasks=2 | ./pin.sh"
            })
    void theRelayStandsAfterTheLaunchersOptions(String line) {
        List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
        int bar = words.indexOf("|");
        words.remove(bar);

        assertThat(Ranks.withRelay(words, Path.of("/ranks"), "all").indexOf("/bin/sh"))
                .isEqualTo(bar);
    }
}
