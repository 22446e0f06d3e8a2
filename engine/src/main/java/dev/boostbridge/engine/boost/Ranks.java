package dev.boostbridge.engine.boost;

import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Ranks that share a log overwrite each other's failures. So a relay between the MPI starter and each rank gives it
 * files of its own: {@code RANK-of-SIZE} with {@code .log}, {@code .report}, {@code .out} and, once it has ended by
 * itself, {@code .exit}.
 */
public final class Ranks {
    private static final Pattern MPI_STARTER =
            Pattern.compile("(mpiexec|mpirun|orterun|prterun|srun|jsrun|aprun)([._-].*)?");
    private static final Pattern TAKES_NO_VALUE = Pattern.compile(
            ".*=.*|--|-[lqv]|--?(oversubscribe|allow-run-as-root|prepend-rank|tag-output|verbose|quiet|exclusive|overlap|pty|label|unbuffered|use-hwthread-cpus|genvall|genvnone|report-bindings)");
    private static final Pattern TAKES_TWO_VALUES = Pattern.compile("--?(g?env|g?mca|prtemca|pmixmca)");
    // These words are always the program, even after an option that we take to have a value.
    private static final Pattern ONLY_A_PROGRAM = Pattern.compile("valgrind.*|gdb|strace|perf|numactl|taskset|qemu-.*");

    // The folder, the log level and the command are its arguments, so the shell interprets none of them.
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
        return !wrapper.isEmpty() && Host.shell().isPresent() && starterIn(wrapper) >= 0;
    }

    private static int starterIn(List<String> wrapper) {
        for (int i = 0; i < wrapper.size(); i++) {
            if (MPI_STARTER.matcher(new File(wrapper.get(i)).getName()).matches()) {
                return i;
            }
        }
        return -1;
    }

    /** The relay stands before the program that mpiexec starts, which may be valgrind and not the binary. */
    static List<String> withRelay(List<String> wrapper, Path folder, String logLevel) {
        int program = starterIn(wrapper) + 1;
        while (program < wrapper.size() && !isProgram(wrapper.get(program))) {
            String word = wrapper.get(program++);
            int values = !word.startsWith("-") || TAKES_NO_VALUE.matcher(word).matches()
                    ? 0
                    : TAKES_TWO_VALUES.matcher(word).matches() ? 2 : 1;
            for (; values > 0 && program < wrapper.size() && mayBeValue(wrapper.get(program)); values--) {
                values = wrapper.get(program++).contains("=") ? 0 : values;
            }
        }
        List<String> words = new ArrayList<>(wrapper);
        words.addAll(
                program,
                List.of(Host.shell().orElseThrow(), "-c", RELAY, "boost-test-rank", folder.toString(), logLevel));
        return words;
    }

    private static boolean mayBeValue(String word) {
        return !word.startsWith("-")
                && !ONLY_A_PROGRAM.matcher(new File(word).getName()).matches();
    }

    private static boolean isProgram(String word) {
        return !word.startsWith("-")
                && (word.contains("/")
                        ? !new File(word).isDirectory()
                        : Host.findProgram(word).isPresent());
    }
}
