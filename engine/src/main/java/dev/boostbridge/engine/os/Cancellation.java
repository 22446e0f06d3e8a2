package dev.boostbridge.engine.os;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Stop;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Stops a run early: no further process starts, and those that run are ended. */
public final class Cancellation {
    private final Supplier<Optional<Stop>> outside;
    private volatile Optional<Stop> stop = Optional.empty();

    /** A signal to the JVM cancels it too. */
    public Cancellation() {
        this(() -> Shutdown.hasBegun() ? Optional.of(Stop.SIGNAL) : Optional.empty());
    }

    private Cancellation(Supplier<Optional<Stop>> outside) {
        this.outside = outside;
    }

    public static Cancellation never() {
        return new Cancellation(Optional::empty);
    }

    /** Also stops when the JUnit launcher that has started the run asks for that. */
    public static Cancellation when(BooleanSupplier isRequested) {
        Cancellation bySignal = new Cancellation();
        return new Cancellation(() -> isRequested.getAsBoolean() ? Optional.of(Stop.LAUNCHER) : bySignal.stop());
    }

    /** Stops the run. If it is stopped already, the first reason is kept. */
    public synchronized void cancel(Stop why) {
        stop = stop.or(() -> Optional.of(why));
    }

    public Optional<Stop> stop() {
        if (stop.isEmpty()) {
            outside.get().ifPresent(this::cancel);
        }
        return stop;
    }

    public boolean isCancelled() {
        return stop().isPresent();
    }

    /** Throws if the run is stopped. Building and listing use this, since they have no partial result to report. */
    public void check() {
        if (isCancelled()) {
            throw new BridgeException("Stopped, since " + stop().orElseThrow().reason() + ".");
        }
    }
}
