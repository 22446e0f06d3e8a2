package dev.boostbridge.engine.event;

/** A view that needs only how each case has ended. {@link Results} feeds it. */
public interface ResultView {
    /** Hears each case once, and returns as much of it as the view wants back when the binary has ended. */
    default Event.CaseFinished keep(Event.CaseFinished finished) {
        return finished.brief();
    }

    /** Hears each failure as soon as it is final. */
    default void failed(Event.CaseFinished failure) {}

    /** Hears a case whose verdict has turned to a failure, before {@link #failed} does. Its output is not repeated. */
    default void corrected(Event.CaseFinished failure) {}

    void binaryEnded(BinaryResult result);

    default void runEnded(Totals totals) {}
}
