package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.event.Event;

/** What a run has noted of its inputs before the cases. It holds no tree, since Maven keeps it while they run. */
public interface NotedInputs {
    /** Looks at them again, once the cases have run and the views have written their files. */
    Event.InputsChecked check();
}
