package dev.boostbridge.engine.model;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One thing that went wrong.
 *
 * @param message with its context, on further lines
 * @param checkpoint the last one that the code passed, where Boost knows it
 * @param frames the native stack, where a debugger gave it
 * @param excerpt the part of the output that explains it
 * @param notes what the bridge knows of the circumstances
 */
public record Fault(
        Cause cause,
        Location location,
        String message,
        Optional<Checkpoint> checkpoint,
        List<Frame> frames,
        String excerpt,
        List<String> notes) {
    /** What happened. Decisions rest on this, never on the message. Journals hold these names. */
    public enum Cause {
        /** A failed check; the case went on. */
        CHECK,
        /** A failed requirement; the case stopped. */
        REQUIREMENT,
        EXCEPTION,
        /** A signal that Boost caught and logged. */
        SIGNAL,
        TIMEOUT,
        /** The process exited. */
        EXIT,
        /** A signal ended the process. */
        KILLED,
        /** The process ended in a way that Boost's own crash within {@code exit()} would explain too. */
        KILLED_OR_EXIT,
        /** The run was stopped from outside. */
        INTERRUPTED,
        /** Something else failed first, such as a fixture. */
        NEVER_RAN,
        /** No log or report says what became of it. */
        NO_EVIDENCE,
        /** A property of a CTest entry, or a setting, is not met. */
        RULE,
        /** The binary could not be listed. */
        UNLISTED,
        /** A compiler or another tool has failed. */
        TOOL;

        public boolean isAssertion() {
            return this == CHECK || this == REQUIREMENT;
        }

        /** Whether the process ended within the case. */
        public boolean isDeath() {
            return this == EXIT || this == KILLED || this == KILLED_OR_EXIT;
        }

        /** Whether a debugger could stop at it. */
        public boolean isCrash() {
            return this == SIGNAL || this == KILLED || this == KILLED_OR_EXIT;
        }
    }

    /** A place that the code is known to have reached. */
    public record Checkpoint(Location location, String message) {
        @Override
        public String toString() {
            return "last checkpoint: " + location + (message.isEmpty() ? "" : ": " + message);
        }
    }

    /** One native stack frame. */
    public record Frame(String function, Location location) {}

    public static Fault of(Cause cause, Location location, String message) {
        return new Fault(cause, location, message, Optional.empty(), List.of(), "", List.of());
    }

    public static Fault of(Cause cause, String message) {
        return of(cause, Location.UNKNOWN, message);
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

    public Fault withCause(Cause newCause) {
        return new Fault(newCause, location, message, checkpoint, frames, excerpt, notes);
    }

    public Fault withMessage(String newMessage) {
        return new Fault(cause, location, newMessage, checkpoint, frames, excerpt, notes);
    }

    public Fault withCheckpoint(Optional<Checkpoint> newCheckpoint) {
        return new Fault(cause, location, message, newCheckpoint, frames, excerpt, notes);
    }

    public Fault withFrames(List<Frame> newFrames) {
        return new Fault(cause, location, message, checkpoint, newFrames, excerpt, notes);
    }

    public Fault withExcerpt(String newExcerpt) {
        return new Fault(cause, location, message, checkpoint, frames, newExcerpt, notes);
    }

    public Fault withNote(String note) {
        return new Fault(
                cause,
                location,
                message,
                checkpoint,
                frames,
                excerpt,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** As the cause for a case that it kept from running. */
    public Fault neverRan(String because) {
        return withCause(Cause.NEVER_RAN).withMessage("never ran, because " + because + ": " + message);
    }

    /** Gives it real file names, and a place if it has none. */
    public Fault located(UnaryOperator<String> sourcePaths, Location fallback) {
        UnaryOperator<Location> real =
                place -> place.isKnown() ? new Location(sourcePaths.apply(place.file()), place.line()) : place;
        Optional<Checkpoint> passed =
                checkpoint.map(point -> new Checkpoint(real.apply(point.location()), point.message()));
        Location place =
                real.apply(location).or(passed.map(Checkpoint::location).orElse(fallback));
        return new Fault(cause, place, message, passed, frames, excerpt, notes);
    }

    /** All that it says, without its own location. */
    public String text() {
        StringBuilder text = new StringBuilder(message);
        notes.forEach(note -> text.append('\n').append(note));
        text.append(excerpt.isEmpty() ? "" : "\nlast output:\n" + excerpt);
        checkpoint.ifPresent(point -> text.append('\n').append(point));
        return text.toString();
    }

    @Override
    public String toString() {
        return location.isKnown() ? location + ": " + text() : text();
    }
}
