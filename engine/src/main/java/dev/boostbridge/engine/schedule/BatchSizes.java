package dev.boostbridge.engine.schedule;

/**
 * How much work a job takes at once, in estimated microseconds. Shares shrink as the work runs out: large ones first
 * save process starts, and small ones last let all jobs end together.
 */
final class BatchSizes {
    private static final int SHARES_FOR_EACH_JOB = 4;
    private static final int SMALLEST_SHARE_FOR_EACH_JOB = 128;
    private static final int FEWEST_RUNS_FOR_EACH_JOB = 16;
    private static final long WORTH_A_PROCESS_MICROS = 200_000;

    // Starting a process is costly, so with known durations each job gets one large batch, and only this share is kept
    // to even out the end.
    private static final int PERCENT_HELD_BACK = 6;

    private final int jobs;
    private final long total;
    private final boolean durationsAreKnown;
    private long remaining;

    BatchSizes(int jobs, long total, boolean durationsAreKnown) {
        this.jobs = jobs;
        this.total = total;
        this.durationsAreKnown = durationsAreKnown;
        remaining = total;
    }

    long smallest() {
        return Math.max(total / jobs / SMALLEST_SHARE_FOR_EACH_JOB, Math.min(total / jobs, WORTH_A_PROCESS_MICROS));
    }

    /** How much of neighbouring cases may be handed out as one. */
    long run() {
        return Math.min(smallest() / 2, total / jobs / FEWEST_RUNS_FOR_EACH_JOB);
    }

    long next(int freeJobs) {
        long bulk = remaining - total * PERCENT_HELD_BACK / 100;
        if (durationsAreKnown && freeJobs > 0 && bulk > total / jobs / 2) {
            return bulk / freeJobs;
        }
        return remainingForEachJob() / (durationsAreKnown ? 2 : SHARES_FOR_EACH_JOB);
    }

    long remainingForEachJob() {
        return remaining / jobs;
    }

    void noteTaken(long micros) {
        remaining -= micros;
    }
}
