package dev.boostbridge.engine.verdict;

import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Unit;
import java.util.List;

/**
 * What is left to say when a process has ended.
 *
 * @param suite the innermost one that it was in
 * @param causes how it ended, in words for the cases that it never reached
 * @param isUnexplained whether it ended badly, and no verdict says why
 * @param hidesCulprit whether the log cannot tell which case, if any, it ended in
 */
public record Ending(Unit suite, List<Fault> causes, boolean isUnexplained, boolean hidesCulprit) {}
