package dev.boostbridge.engine.history;

/**
 * What earlier runs have shown of one case. Each part has its time, so the order in which runs are folded does not matter.
 *
 * @param verdictAt zero if it never had a verdict
 * @param problemAt when a problem outside the cases last stood against it
 * @param batchAt when the last batch began that had it and ran to the end
 * @param micros how long it took; zero if that is not known
 */
public record CaseHistory(boolean hasFailed, long verdictAt, long problemAt, long batchAt, long micros) {
    static final CaseHistory NONE = new CaseHistory(false, 0, 0, 0, 0);

    public CaseHistory judged(boolean failed, long at) {
        return at < verdictAt ? this : new CaseHistory(failed, at, problemAt, batchAt, micros);
    }

    public CaseHistory timed(long newMicros) {
        return newMicros == 0 ? this : new CaseHistory(hasFailed, verdictAt, problemAt, batchAt, newMicros);
    }

    CaseHistory withProblem(long at) {
        return new CaseHistory(hasFailed, verdictAt, Math.max(problemAt, at), batchAt, micros);
    }

    CaseHistory inBatch(long start) {
        return new CaseHistory(hasFailed, verdictAt, problemAt, Math.max(batchAt, start), micros);
    }

    CaseHistory and(CaseHistory other) {
        return judged(other.hasFailed, other.verdictAt)
                .withProblem(other.problemAt)
                .inBatch(other.batchAt)
                .timed(micros == 0 ? other.micros : 0);
    }

    boolean hasProblem() {
        return problemAt > 0 && problemAt >= batchAt;
    }
}
