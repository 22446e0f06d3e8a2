package dev.boostbridge.engine;

import dev.boostbridge.engine.model.Notices;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps what the bridge has told the user. */
public final class Heard implements Notices {
    public final List<String> infos = new CopyOnWriteArrayList<>();
    public final List<String> warnings = new CopyOnWriteArrayList<>();

    @Override
    public void info(String message) {
        infos.add(message);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
