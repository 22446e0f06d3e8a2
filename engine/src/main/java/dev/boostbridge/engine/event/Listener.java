package dev.boostbridge.engine.event;

/** Hears all events. A view that needs only the final results is a {@link ResultView} instead. */
public interface Listener extends BinaryListener {
    void on(Event.RunStarted event);

    void on(Event.Noted event);

    void on(Event.Covered event);

    void on(Event.InputsChecked event);

    void on(Event.Aborted event);

    void on(Event.RunEnded event);

    @Override
    default void accept(Event event) {
        event.sendTo(this);
    }
}
