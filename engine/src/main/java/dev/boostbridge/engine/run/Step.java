package dev.boostbridge.engine.run;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Exit;
import java.util.List;

/** A process that a batch still needs. The first is {@link Together}; the others follow from a process's outcome. */
sealed interface Step {
    /** For {@code mvn -X}. */
    String why();

    /** Runs those of the cases that still lack a verdict. */
    record Together(List<Unit> cases, String why) implements Step {}

    /**
     * Runs the first suspect alone, where the log did not tell which case ended the process.
     *
     * @param unexplained the binary's problem, unless a case takes the blame
     * @param fruitless how many such runs in a row gave no verdict
     */
    record OneByOne(List<Unit> suspects, List<Fault> unexplained, int fruitless) implements Step {
        @Override
        public String why() {
            return suspects.get(0) + " runs alone, since the log did not tell where the process ended";
        }
    }

    /** Runs passes again that the process took the report of, where a failure could have been kept from the log. */
    record Confirm(List<Unit> passes) implements Step {
        @Override
        public String why() {
            return passes + " run again, since the log can be changed and the process ended without its report";
        }
    }

    /** Checks a failure that the bridge's own way of running may have caused, and then sends the verdict. */
    record Review(CaseResult failure, List<Unit> casesOfProcess, Exit exit) implements Step {
        @Override
        public String why() {
            return failure.unit() + " is reviewed before its failure is sent";
        }
    }
}
