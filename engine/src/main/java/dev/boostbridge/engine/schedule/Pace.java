package dev.boostbridge.engine.schedule;

import java.time.Duration;

/** What the finished batches of a part have shown: how much of its work is worth the start of a process. */
final class Pace {
    private static final int WORK_FOR_EACH_START = 16;
    private static final int RUNS_IN_A_SHARE = 8;

    // A few quick cases say little about the others, so one slow case is always taken to be among them.
    private static final Duration UNSEEN_SLOW_CASE = Duration.ofSeconds(1);

    private long estimatedMicros;
    private Duration worked = UNSEEN_SLOW_CASE;
    private long quickestStartNanos = Long.MAX_VALUE;
    private long smallestShare;

    /** In estimated microseconds; zero until a batch has ended. */
    long smallestShare() {
        return smallestShare;
    }

    /** How much of neighbouring cases may be handed out as one. */
    long run() {
        return smallestShare / RUNS_IN_A_SHARE;
    }

    /** @param evenShare what leaves the other jobs as much to do */
    void learn(Schedule.Batch batch, Schedule.Timing timing, long evenShare) {
        estimatedMicros += batch.estimatedMicros();
        worked = worked.plus(timing.fromFirstCase());
        quickestStartNanos =
                Math.min(quickestStartNanos, timing.untilFirstCase().toNanos());
        long worthAStart =
                (long) ((double) WORK_FOR_EACH_START * quickestStartNanos / worked.toNanos() * estimatedMicros);
        // The share does not shrink with the even share, which halves with each batch and would bring back batches too
        // small for a process.
        smallestShare = Math.min(worthAStart, Math.max(smallestShare, evenShare));
    }
}
