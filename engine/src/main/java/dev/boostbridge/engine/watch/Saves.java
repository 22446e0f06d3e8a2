package dev.boostbridge.engine.watch;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.model.Notices;
import java.util.HashMap;
import java.util.Map;

/**
 * Tells a user's saves from what a run of {@code watch} writes itself. No system says who has written a file, so this
 * goes by when it happens: a run's own file is born in a run, or is written at the same moment of run after run.
 */
public final class Saves {
    private static final int RUNS_FOR_OTHER_FILES = 3;
    private static final int RUNS_FOR_SOURCES = 5;
    private static final long SAME_MOMENT_MILLIS = 250;

    private final Notices notices;
    private final Map<String, Phase> own = new HashMap<>();
    private final Map<String, Streak> streaks = new HashMap<>();

    /** What the watch is doing. */
    public enum Phase {
        WAITING,
        BUILDING,
        TESTING
    }

    /** What a change means for the run in progress. */
    public enum Effect {
        NONE,
        /** The build may have written it, and is not interrupted for it. */
        AFTER_THE_BUILD,
        AT_ONCE
    }

    /** A time, counted from the beginning of a phase. */
    public record Moment(int run, Phase phase, long millis) {}

    private record Streak(Moment last, int runs) {}

    public Saves(Notices notices) {
        this.notices = notices;
    }

    /** A source is a file that the build is known to read. */
    public Effect of(WatchedFiles.Change change, boolean isSource, Moment now) {
        String file = change.file();
        if (now.phase() == Phase.WAITING) {
            streaks.remove(file);
            return own.remove(file) != null && change.isGone() ? Effect.NONE : Effect.AT_ONCE;
        }
        if (change.isNew()) {
            own.put(file, now.phase());
            return Effect.NONE;
        }
        // A header that was born while cases ran, and that the build now reads, is more likely the user's.
        boolean isOwn = own.containsKey(file)
                && (!isSource || (own.get(file) == Phase.BUILDING && now.phase() == Phase.BUILDING));
        if (isOwn || repeats(file, isSource, now)) {
            return Effect.NONE;
        }
        return now.phase() == Phase.BUILDING && !isSource ? Effect.AFTER_THE_BUILD : Effect.AT_ONCE;
    }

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
        if (runs == enough) {
            notices.warn(file
                    + " is written in every round, so from now on it starts one only if it changes between rounds.");
        }
        return runs >= enough;
    }

    private static boolean isAlike(Moment one, Moment other) {
        return Math.abs(one.millis() - other.millis()) <= SAME_MOMENT_MILLIS + one.millis() / 10;
    }
}
