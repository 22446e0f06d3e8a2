package dev.boostbridge.engine.console;

import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the cases of each {@link FailureKind}, of which the console shows only a few. */
final class Repetitions {
    private static final int SHOWN_OF_ONE_FAULT = 3;
    private static final int NAMES_SHOWN = 20;

    private final Map<FailureKind, Alike> groups = new LinkedHashMap<>();

    private static final class Alike {
        final CaseResult first;
        final boolean isOneBug;
        final List<String> firstNames = new ArrayList<>();
        String lastName = "";
        int shown;
        int folded;

        Alike(CaseResult first, boolean isOneBug) {
            this.first = first;
            this.isOneBug = isOneBug;
        }
    }

    /** Counts a case that has failed or has warnings, and returns whether enough like it have been shown. */
    boolean folds(PlannedBinary binary, CaseResult result) {
        FailureKind kind = FailureKind.of(binary, result);
        Alike alike = groups.computeIfAbsent(
                kind, key -> new Alike(result.withOutput(""), kind.hasStacks() || kind.isCrash()));
        if (alike.shown < (kind.hasStacks() ? 1 : SHOWN_OF_ONE_FAULT)) {
            alike.shown++;
            return false;
        }
        String name = result.unit().path();
        if (alike.folded++ < NAMES_SHOWN) {
            alike.firstNames.add(name);
        }
        alike.lastName = name;
        return true;
    }

    /**
     * Two lines for each group of which some were not shown.
     *
     * @param advice how to see them
     */
    List<List<String>> summaries(Console console, String advice) {
        return groups.values().stream()
                .filter(alike -> alike.folded > 0)
                .map(alike -> List.of(heading(console, alike), "  " + names(alike) + console.faint("; " + advice)))
                .toList();
    }

    private static String heading(Console console, Alike alike) {
        CaseResult first = alike.first;
        Fault fault = (first.failed() ? first.faults() : first.warnings()).get(0);
        Location place = fault.location().or(first.unit().location());
        String verdict = !first.failed()
                ? console.yellow("WARNED")
                : console.red(first.verdict() == Verdict.ERROR ? "ERROR " : "FAILED");
        return verdict + "  " + alike.folded + (alike.folded == 1 ? " more case" : " more cases") + " like "
                + first.unit()
                + (place.isKnown() ? ", at " + place.fileName() + ":" + place.line() : "")
                + (alike.isOneBug ? " (" + (alike.shown + alike.folded) + " in all)" : "");
    }

    private static String names(Alike alike) {
        if (alike.isOneBug) {
            return String.join(", ", alike.firstNames)
                    + (alike.folded > NAMES_SHOWN ? " and " + (alike.folded - NAMES_SHOWN) + " more" : "");
        }
        return alike.firstNames.get(0)
                + (alike.folded == 1 ? "" : (alike.folded == 2 ? " and " : " to ") + alike.lastName);
    }
}
