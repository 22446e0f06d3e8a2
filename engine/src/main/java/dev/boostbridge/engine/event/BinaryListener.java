package dev.boostbridge.engine.event;

import java.util.function.Consumer;

/** Hears the events of binaries. It has a method for each, so that a new one cannot go unhandled. */
public interface BinaryListener extends Consumer<Event> {
    void on(Event.Planned event);

    void on(Event.BinaryStarted event);

    void on(Event.CaseStarted event);

    void on(Event.CasePrinted event);

    void on(Event.AttemptFailed event);

    void on(Event.CaseFinished event);

    void on(Event.CaseCorrected event);

    void on(Event.ProblemFound event);

    void on(Event.BatchFinished event);

    void on(Event.BinaryFinished event);

    @Override
    default void accept(Event event) {
        if (event instanceof Event.OfBinary own) {
            own.sendToBinaryListener(this);
        }
    }
}
