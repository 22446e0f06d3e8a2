package dev.boostbridge.engine.event;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that a run says. Every view and the history are folds over these, live or from a journal, so no two can disagree.
 * Each {@code at} is in milliseconds since 1970.
 */
public sealed interface Event {
    void sendTo(Listener listener);

    /**
     * Comes first, before the build.
     *
     * @param id the same in all projects of the run, and in all its JVMs
     * @param lead puts this run's times after those of all earlier runs; zero unless the clock has gone back
     * @param arguments the patterns, and then each setting that was given as {@code name=value}
     * @param part such as {@code 2/3}; empty for a run that is not divided
     * @param machines of a merged run, the name of each part
     * @param call the program and the words that reach the same binaries again; empty if that is not known
     */
    record RunStarted(
            String id,
            long at,
            long lead,
            List<String> arguments,
            String part,
            List<String> machines,
            List<String> call)
            implements Event {
        public RunStarted(String id, long at, long lead, List<String> arguments, String part) {
            this(id, at, lead, arguments, part, List.of(), List.of());
        }

        /** For a run of which only the time is known. */
        public RunStarted(long at) {
            this("", at, 0, List.of(), "");
        }

        @Override
        public void sendTo(Listener listener) {
            listener.on(this);
        }
    }

    /** An event about one binary. */
    sealed interface OfBinary extends Event {
        PlannedBinary binary();

        void sendToBinaryListener(BinaryListener listener);

        @Override
        default void sendTo(Listener listener) {
            sendToBinaryListener(listener);
        }
    }

    /** Comes before any other event of its binary. */
    record Planned(PlannedBinary binary) implements OfBinary {
        @Override
        public void sendToBinaryListener(BinaryListener listener) {
            listener.on(this);
        }
    }

    /** Its first process is about to start. */
    record BinaryStarted(PlannedBinary binary, long at) implements OfBinary {
        @Override
        public void sendToBinaryListener(BinaryListener listener) {
            listener.on(this);
        }
    }

    /** Comes once before the verdict, except for a case that is skipped without being started. */
    record CaseStarted(PlannedBinary binary, Unit unit) implements OfBinary {
        @Override
        public void sendToBinaryListener(BinaryListener listener) {
            listener.on(this);
        }
    }

    /** Comes only with {@code live}. The case's result has the same output once more. */
    record CasePrinted(PlannedBinary binary, Unit unit, String text) implements OfBinary {
        @Override
        public void sendToBinaryListener(BinaryListener listener) {
            listener.on(this);
        }
    }

    /** A failure whose verdict has to wait for further attempts or rounds. */
    record AttemptFailed(PlannedBinary binary, CaseResult result, long at) implements OfBinary {
        @Override
        public void sendToBinaryListener(BinaryListener listener) {
            listener.on(this);
        }
    }

    /** Comes once for each case. A failure is final; a pass or a skip may still be corrected. */
    record CaseFinished(PlannedBinary binary, CaseResult result, Tries tries, long at) implements OfBinary {
        @Override
        public void sendToBinaryListener(BinaryListener listener) {
            listener.on(this);
        }

        public boolean isFlaky() {
            return !tries.failed().isEmpty() && result.verdict() == Verdict.PASSED;
        }

        public Runs runs() {
            return tries.runsUpTo(result);
        }

        /** With its verdict, its place and its counts, but without anything that can be long. */
        public CaseFinished brief() {
            return tries.failed().isEmpty()
                            && result.faults().size() <= 1
                            && result.output().isEmpty()
                    ? this
                    : new CaseFinished(
                            binary,
                            result.brief(),
                            tries.withFailed(tries.failed().stream()
                                    .map(CaseResult::brief)
                                    .toList()),
                            at);
        }

        public CaseFinished withOutput(String output) {
            return new CaseFinished(binary, result.withOutput(output), tries, at);
        }
    }

    /** Later evidence has turned a verdict into a failure or an error. The output is not repeated. */
    record CaseCorrected(PlannedBinary binary, Verdict earlier, CaseResult result, long at) implements OfBinary {
        public CaseFinished asVerdict() {
            return new CaseFinished(binary, result, Tries.ONE, at);
        }

        @Override
        public void sendToBinaryListener(BinaryListener listener) {
            listener.on(this);
        }
    }

    /** Something failed outside any case. It stands against the cases that shared its process. */
    record ProblemFound(PlannedBinary binary, Fault fault, List<Unit> against, long at) implements OfBinary {
        @Override
        public void sendToBinaryListener(BinaryListener listener) {
            listener.on(this);
        }
    }

    /**
     * A job has worked on a binary.
     *
     * @param cases those that it has run to the end of their processes; none if it was stopped, or has only repeated them
     * @param attempts those that took a millisecond or more
     * @param machine one of {@link RunStarted#machines}; empty unless the run is merged
     */
    record BatchFinished(
            PlannedBinary binary,
            List<Unit> cases,
            String machine,
            int job,
            long start,
            long at,
            List<Attempt> attempts)
            implements OfBinary {
        public BatchFinished(
                PlannedBinary binary, List<Unit> cases, int job, long start, long at, List<Attempt> attempts) {
            this(binary, cases, "", job, start, at, attempts);
        }

        @Override
        public void sendToBinaryListener(BinaryListener listener) {
            listener.on(this);
        }
    }

    /**
     * Comes last for its binary.
     *
     * @param problems the distinct ones of those that were found; the {@link Ledger} fills them in
     * @param output what it printed outside its cases
     */
    record BinaryFinished(PlannedBinary binary, List<Fault> problems, String output, long at) implements OfBinary {
        @Override
        public void sendToBinaryListener(BinaryListener listener) {
            listener.on(this);
        }
    }

    /**
     * Something that a reader of the run wants to know, and that no verdict rests on.
     *
     * @param topic a word for the reader, such as {@code Build}
     * @param file has more on it, or is empty
     */
    record Noted(String project, String topic, String text, String file) implements Event {
        @Override
        public void sendTo(Listener listener) {
            listener.on(this);
        }
    }

    /** How often each line of a source has run. */
    record Covered(String file, Map<Integer, Long> hitsByLine) implements Event {
        @Override
        public void sendTo(Listener listener) {
            listener.on(this);
        }
    }

    /**
     * What the binaries ran with that have finished since the last such event. It follows them, since an input proves
     * something only if it stayed as it was.
     *
     * @param files the id of the {@link dev.boostbridge.engine.model.Manifest}
     * @param binaries for each binary, what bears on it alone
     * @param created the files that count as the cases' own, each with the mark of its stamp
     * @param rewritten likewise, the others that were written meanwhile
     */
    record InputsChecked(
            long files, Map<String, Facts> binaries, Map<String, Long> created, Map<String, Long> rewritten)
            implements Event {
        @Override
        public void sendTo(Listener listener) {
            listener.on(this);
        }
    }

    /** The run cannot go on, for wrong usage, a failed build or the like. */
    record Aborted(String message, List<Fault> faults, boolean isUsage) implements Event {
        @Override
        public void sendTo(Listener listener) {
            listener.on(this);
        }

        public static Aborted by(BridgeException e) {
            return new Aborted(e.getMessage(), e.faults(), e.isUsage());
        }
    }

    /** Comes last. The signal is zero unless one has stopped the run. */
    record RunEnded(Optional<Stop> stop, int signal, long at) implements Event {
        @Override
        public void sendTo(Listener listener) {
            listener.on(this);
        }
    }
}
