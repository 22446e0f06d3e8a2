package dev.boostbridge.engine.model;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * One thing that went wrong.
 *
 * @param message with its context, on further lines
 * @param checkpoint the last one that the code passed, where Boost knows it
 * @param frames the native stack, where a debugger gave it
 */
public record Fault(Kind kind, Location location, String message, Optional<Checkpoint> checkpoint, List<Frame> frames) {
    /** What sort of thing it was. */
    public enum Kind {
        /** A failed check; the case went on. */
        CHECK,
        /** A failed requirement; the case stopped. */
        REQUIREMENT,
        /** An exception, a time-out, an exit. */
        ERROR,
        /** A signal, which a debugger can stop at. */
        CRASH;

        public boolean isAssertion() {
            return this == CHECK || this == REQUIREMENT;
        }
    }

    /** A place that the code is known to have reached. */
    public record Checkpoint(Location location, String message) {}

    /** One native stack frame. */
    public record Frame(String function, Location location) {}

    public static Fault of(Kind kind, Location location, String message) {
        return new Fault(kind, location, message, Optional.empty(), List.of());
    }

    public static Fault error(String message) {
        return of(Kind.ERROR, Location.UNKNOWN, message);
    }

    /** The native stack if a debugger gave one, and otherwise a frame for each place, under the owner's name. */
    public static List<Frame> framesOf(List<Fault> faults, String owner) {
        List<Frame> frames =
                faults.stream().flatMap(fault -> fault.frames().stream()).toList();
        return frames.isEmpty()
                ? faults.stream()
                        .map(Fault::location)
                        .filter(Location::isKnown)
                        .distinct()
                        .map(location -> new Frame(owner, location))
                        .toList()
                : frames;
    }

    public Fault withMessage(String newMessage) {
        return new Fault(kind, location, newMessage, checkpoint, frames);
    }

    /** As the cause for a case that it kept from running. */
    public Fault neverRan(String because) {
        Kind asError = kind == Kind.CRASH ? kind : Kind.ERROR;
        return new Fault(asError, location, "never ran, because " + because + ": " + message, checkpoint, frames);
    }

    public Fault withFrames(List<Frame> newFrames) {
        return new Fault(kind, location, message, checkpoint, newFrames);
    }

    /** Gives it real file names, and a place if it has none. */
    public Fault located(UnaryOperator<String> sourcePaths, Location fallback) {
        UnaryOperator<Location> real =
                place -> place.isKnown() ? new Location(sourcePaths.apply(place.file()), place.line()) : place;
        Optional<Checkpoint> passed =
                checkpoint.map(point -> new Checkpoint(real.apply(point.location()), point.message()));
        Location place =
                real.apply(location).or(passed.map(Checkpoint::location).orElse(fallback));
        return new Fault(kind, place, message, passed, frames);
    }

    /** The message and the checkpoint, without the fault's own location. */
    public String text() {
        return message
                + checkpoint
                        .map(point -> "\nlast checkpoint: " + point.location()
                                + (point.message().isEmpty() ? "" : ": " + point.message()))
                        .orElse("");
    }

    @Override
    public String toString() {
        return location.isKnown() ? location + ": " + text() : text();
    }
}
