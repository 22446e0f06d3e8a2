package dev.boostbridge.engine.verdict;

import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Unit;

/** Where a {@link Judge} sends what it has settled. */
public interface Findings {
    default void started(Unit unit) {}

    /** At most once for a case. */
    void settled(CaseResult result);

    /** Something failed outside any case. */
    default void problem(Fault fault) {}

    /** Something was printed outside any case. */
    default void printed(String text) {}
}
