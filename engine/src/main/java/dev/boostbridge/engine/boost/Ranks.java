package dev.boostbridge.engine.boost;

import dev.boostbridge.engine.model.Host;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Ranks that share a log overwrite each other's failures. So a relay between the MPI launcher and each rank gives it
 * files of its own: {@code RANK-of-SIZE} with {@code .log}, {@code .report}, {@code .out} and, once it has ended by
 * itself, {@code .exit}.
 */
public final class Ranks {
    private static final Pattern LAUNCHER =
            Pattern.compile("(mpiexec|mpirun|orterun|prterun|srun|jsrun|aprun)([._-].*)?");
    private static final Set<String> OPTION_VALUES =
            Set.of("ssh", "rsh", "fork", "slurm", "node", "core", "socket", "self");

    // It is given a folder, a log level and the command, all as data.
    private static final String RELAY = """
            rank=${OMPI_COMM_WORLD_RANK:-${PMI_RANK:-${PMIX_RANK:-${SLURM_PROCID:-$$}}}}
            files="$1/$rank-of-${OMPI_COMM_WORLD_SIZE:-${PMI_SIZE:-${SLURM_NTASKS:-0}}}"
            export BOOST_TEST_LOGGER="HRF,$2,$files.log:XML,$2,stderr" BOOST_TEST_REPORT_SINK="$files.report"
            shift 2
            : >"$files.log"
            ("$@" >>"$files.out" 2>&1)
            code=$?
            echo $code >"$files.exit"
            exit $code
            """;

    private Ranks() {}

    public static boolean areStartedBy(List<String> wrapper) {
        return !wrapper.isEmpty() && !Host.WINDOWS && launcherIn(wrapper) >= 0;
    }

    private static int launcherIn(List<String> wrapper) {
        for (int i = 0; i < wrapper.size(); i++) {
            if (LAUNCHER.matcher(new File(wrapper.get(i)).getName()).matches()) {
                return i;
            }
        }
        return -1;
    }

    /** The relay stands before the program that the launcher starts, which may be valgrind and not the binary. */
    static List<String> withRelay(List<String> wrapper, Path folder, String logLevel) {
        int program = launcherIn(wrapper) + 1;
        while (program < wrapper.size() && !isProgram(wrapper.get(program))) {
            program++;
        }
        List<String> words = new ArrayList<>(wrapper);
        words.addAll(program, List.of("/bin/sh", "-c", RELAY, "boost-test-rank", folder.toString(), logLevel));
        return words;
    }

    private static boolean isProgram(String word) {
        File file = new File(word);
        return !OPTION_VALUES.contains(file.getName())
                && (file.isAbsolute()
                        ? file.isFile() && file.canExecute()
                        : Host.findProgram(word).isPresent());
    }
}
