package dev.boostbridge.maven;

import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that has the selected cases run and judged. */
abstract class RunningMojo extends SelectingMojo {
    /** binary, or case for a process for each case. */
    @Parameter(property = "boost.test.isolation", defaultValue = "binary")
    @Nullable
    String isolation;

    /** Whether the run stops at the first failure. */
    @Parameter(property = "boost.test.failFast", defaultValue = "false")
    @Nullable
    String failFast;

    /** How many rounds to run, or until-failure. */
    @Parameter(property = "boost.test.repeat", defaultValue = "1")
    @Nullable
    String repeat;

    /** How many more times a case that fails is run. */
    @Parameter(property = "boost.test.retries", defaultValue = "0")
    @Nullable
    String retries;

    /** Whether a case that passes only on a retry fails the build. */
    @Parameter(property = "boost.test.failOnFlaky", defaultValue = "false")
    @Nullable
    String failOnFlaky;

    /** A number of rounds, or a time, to run for. Each case that fails gets its rate. */
    @Parameter(property = "boost.test.stress")
    @Nullable
    String stress;

    /** true for a random order, or the seed of one. */
    @Parameter(property = "boost.test.shuffle", defaultValue = "false")
    @Nullable
    String shuffle;

    /** Whether a case's output is shown as it is printed. */
    @Parameter(property = "boost.test.live", defaultValue = "false")
    @Nullable
    String live;

    /** A file to write the run to, as one page. */
    @Parameter(property = "boost.test.html")
    @Nullable
    String html;

    /** A file to write the run to, which any machine can merge with others. */
    @Parameter(property = "boost.test.record")
    @Nullable
    String record;

    /** Whether a crashed case is run again under a debugger, for its native stack. */
    @Parameter(property = "boost.test.backtrace", defaultValue = "false")
    @Nullable
    String backtrace;

    /** gdb, lldb, gdbserver or gdbserver:PORT. */
    @Parameter(property = "boost.test.debugger")
    @Nullable
    String debugger;
}
