package dev.boostbridge.engine.verdict;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Verdict;
import java.util.List;
import java.util.Optional;

/**
 * What is known of a case in one process; docs/architecture.md draws it. A verdict can only get worse, and only
 * {@link Observation.Concluded} and {@link Observation.Reported} can bring a pass.
 */
sealed interface CaseState {

    CaseState after(Observation observation);

    default Optional<CaseResult> verdict() {
        return Optional.empty();
    }

    /** The log has not entered it. A module that raises the log's threshold leaves only failures there. */
    record Waiting(List<Fault> logged) implements CaseState {
        static final CaseState UNSEEN = new Waiting(List.of());

        @Override
        public CaseState after(Observation observation) {
            if (observation instanceof Observation.Entered) {
                return new Running(Optional.empty());
            }
            if (observation instanceof Observation.Concluded concluded) {
                return new Provisional(concluded.result());
            }
            if (observation instanceof Observation.FailedElsewhere failed) {
                return new Waiting(failed.faults());
            }
            if (observation instanceof Observation.Reported reported) {
                CaseResult result = reported.result();
                return new Final(result.failed() && !logged.isEmpty() ? result.withFaults(logged) : result);
            }
            return observation instanceof Observation.Died died ? new Final(died.result()) : this;
        }
    }

    /** The log is in it. It has an earlier verdict if a forked child, or that child's parent, has run it before. */
    record Running(Optional<CaseResult> earlier) implements CaseState {
        @Override
        public CaseState after(Observation observation) {
            if (observation instanceof Observation.Concluded concluded) {
                return new Provisional(worse(earlier, concluded.result()));
            }
            if (observation instanceof Observation.Died died) {
                return new Final(worse(earlier, died.result()));
            }
            // After a fork the report may be the other process's, so it cannot end a case that is running a second
            // time.
            return earlier.isPresent() || observation instanceof Observation.Entered
                    ? this
                    : Waiting.UNSEEN.after(observation);
        }

        @Override
        public Optional<CaseResult> verdict() {
            return earlier;
        }
    }

    /** The log has given a verdict. A log can lose a failure, so a pass may still turn. */
    record Provisional(CaseResult result) implements CaseState {
        @Override
        public CaseState after(Observation observation) {
            if (observation instanceof Observation.Entered) {
                return new Running(verdict());
            }
            if (observation instanceof Observation.Concluded concluded) {
                return new Provisional(worse(verdict(), concluded.result()));
            }
            if (observation instanceof Observation.FailedElsewhere failed) {
                return new Provisional(worse(verdict(), result.withFaults(failed.faults())));
            }
            if (observation instanceof Observation.Reported reported) {
                return new Final(
                        result.verdict() == Verdict.PASSED && reported.result().failed()
                                ? result.withFaults(reported.result().faults())
                                : result);
            }
            return this;
        }

        @Override
        public Optional<CaseResult> verdict() {
            return Optional.of(result);
        }
    }

    /** The report or the end of the process has had its say. */
    record Final(CaseResult result) implements CaseState {
        @Override
        public CaseState after(Observation observation) {
            return this;
        }

        @Override
        public Optional<CaseResult> verdict() {
            return Optional.of(result);
        }
    }

    private static CaseResult worse(Optional<CaseResult> earlier, CaseResult later) {
        return earlier.isPresent() && (earlier.get().failed() || !later.failed()) ? earlier.get() : later;
    }
}
