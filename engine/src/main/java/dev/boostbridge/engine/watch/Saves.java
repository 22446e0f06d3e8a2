package dev.boostbridge.engine.watch;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Says what a changed file means for a run of {@code watch}. Only a file that a run has created is ignored. No system
 * says who has written any other, so each gets a further run, and the question is only how soon.
 */
final class Saves {
    private static final int RUNS_FOR_OTHER_FILES = 3;
    private static final int RUNS_FOR_SOURCES = 5;
    private static final long SAME_MOMENT_MILLIS = 250;
    private static final Pattern TRANSLATION_UNIT = Pattern.compile(".*\\.(c|cc|cpp|cxx|C)");

    private final Set<String> outputs;
    private final Map<String, Integer> runsOfBirth = new HashMap<>();
    private final Map<String, Streak> streaks = new HashMap<>();

    /** What the watch is doing. */
    enum Phase {
        WAITING,
        BUILDING,
        TESTING
    }

    /** What a change means for the run in progress. */
    enum Effect {
        NONE,
        /** None either, but the user has to hear of it, since it may have been a save. */
        TAKEN_FOR_OUTPUT,
        /** The run itself seems to write it. Were it ended for that, none would ever finish. */
        AFTER_THE_RUN,
        /** The build may have written it, and is not interrupted for it. */
        AFTER_THE_BUILD,
        AT_ONCE
    }

    /** A time, counted from the beginning of a phase. */
    record Moment(int run, Phase phase, long millis) {}

    private record Streak(Moment last, int runs) {}

    /** @param outputs the files that earlier runs have created */
    Saves(Set<String> outputs) {
        this.outputs = new HashSet<>(outputs);
    }

    /** A source is a file that the build is known to read. */
    Effect of(WatchedFiles.Change change, boolean isSource, Moment now) {
        String file = change.file();
        if (now.phase() == Phase.WAITING) {
            streaks.remove(file);
            return outputs.remove(file) && change.isGone() ? Effect.NONE : Effect.AT_ONCE;
        }
        if (change.mayBeOutput() && !isSource) {
            if (outputs.contains(file)) {
                return Effect.NONE;
            }
            if (change.isNew()) {
                runsOfBirth.put(file, now.run());
            }
            if (runsOfBirth.getOrDefault(file, 0) == now.run()) {
                return ofNewborn(file, now.phase());
            }
        }
        if (repeats(file, isSource, now)) {
            return Effect.AFTER_THE_RUN;
        }
        return now.phase() == Phase.BUILDING && !isSource ? Effect.AFTER_THE_BUILD : Effect.AT_ONCE;
    }

    /** The cases are yet to see what comes during the build. A new source is for the next build, since a glob may find it. */
    private Effect ofNewborn(String file, Phase phase) {
        if (TRANSLATION_UNIT.matcher(file).matches()) {
            return Effect.AFTER_THE_RUN;
        }
        return phase == Phase.TESTING && outputs.add(file) ? Effect.TAKEN_FOR_OUTPUT : Effect.NONE;
    }

    /** Whether it is written at the same moment of run after run, as no person would. */
    private boolean repeats(String file, boolean isSource, Moment now) {
        int enough = isSource ? RUNS_FOR_SOURCES : RUNS_FOR_OTHER_FILES;
        Streak old = streaks.get(file);
        if (old != null && old.last().run() == now.run()) {
            return old.runs() >= enough;
        }
        boolean goesOn = old != null
                && old.last().phase() == now.phase()
                && (old.runs() >= enough
                        || (old.last().run() == now.run() - 1
                                && (isAlike(old.last(), now) || (now.phase() == Phase.BUILDING && !isSource))));
        int runs = goesOn ? requireNonNull(old).runs() + 1 : 1;
        streaks.put(file, new Streak(now, runs));
        return runs >= enough;
    }

    private static boolean isAlike(Moment one, Moment other) {
        return Math.abs(one.millis() - other.millis()) <= SAME_MOMENT_MILLIS + one.millis() / 10;
    }
}
