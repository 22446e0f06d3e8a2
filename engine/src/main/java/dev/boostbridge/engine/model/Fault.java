package dev.boostbridge.engine.model;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One thing that went wrong.
 *
 * @param kind of a finding, in the words of the tool that made it, such as {@code data race}; otherwise empty
 * @param message with its context, on further lines
 * @param checkpoint the last one that the code passed, where Boost knows it
 * @param frames the native stack, where a debugger or a report gave it
 * @param stacks further ones, such as where the memory was freed, or those of other threads
 * @param excerpt the part of the output that explains it
 * @param notes what the bridge knows of the circumstances
 */
public record Fault(
        Cause cause,
        String kind,
        Location location,
        String message,
        Optional<Checkpoint> checkpoint,
        List<Frame> frames,
        List<Stack> stacks,
        String excerpt,
        List<String> notes) {
    private static final int FRAMES_COMPARED = 4;

    /** What happened. Decisions rest on this, never on the message. Journals hold these names. */
    public enum Cause {
        /** A failed check; the case went on. */
        CHECK,
        /** A failed requirement; the case stopped. */
        REQUIREMENT,
        EXCEPTION,
        /** A signal that Boost caught and logged. */
        SIGNAL,
        /** A report of a sanitizer or of valgrind. */
        FINDING,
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

        /** Whether the process has ended there, or has left the case by a jump that runs no destructor. */
        public boolean cutsProcessShort() {
            return isDeath() || this == SIGNAL || this == TIMEOUT || this == INTERRUPTED;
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

    /**
     * One native stack frame.
     *
     * @param isForeign whether it is known not to be the project's
     */
    public record Frame(String function, Location location, boolean isForeign) {
        public Frame(String function, Location location) {
            this(function, location, false);
        }

        public boolean isInProject() {
            return !isForeign && location.isKnown();
        }

        @Override
        public String toString() {
            return "at " + function + (location.isKnown() ? " (" + location + ")" : "");
        }
    }

    /** A native stack, innermost frame first, and what it is the stack of. */
    public record Stack(String title, List<Frame> frames) {}

    public static Fault of(Cause cause, Location location, String message) {
        return new Fault(cause, "", location, message, Optional.empty(), List.of(), List.of(), "", List.of());
    }

    public static Fault of(Cause cause, String message) {
        return of(cause, Location.UNKNOWN, message);
    }

    public static List<Fault> findingsAmong(List<Fault> faults) {
        return faults.stream().filter(fault -> fault.cause() == Cause.FINDING).toList();
    }

    /** A frame for each fault's place, under the owner's name. Where its stack is known, that stands there, from the place on. */
    public static List<Frame> framesOf(List<Fault> faults, String owner) {
        List<Frame> frames = faults.stream().flatMap(Fault::framesFromPlace).toList();
        return frames.isEmpty()
                ? faults.stream()
                        .map(Fault::location)
                        .filter(Location::isKnown)
                        .distinct()
                        .map(location -> new Frame(owner, location))
                        .toList()
                : frames;
    }

    private Stream<Frame> framesFromPlace() {
        return frames.stream().dropWhile(frame -> !frame.isInProject());
    }

    /** What two findings or crashes share if they are the same. Nothing for a fault without a stack. */
    public Optional<Object> identity() {
        if (frames.isEmpty() && kind.isEmpty()) {
            return Optional.empty();
        }
        Location own = firstPlaceInProject();
        Object place = own.isKnown()
                ? own
                : frames.isEmpty()
                        ? message
                        : frames.stream().limit(FRAMES_COMPARED).toList();
        return Optional.of(List.of(cause, kind, place));
    }

    /** Those of its further stacks too. */
    public Stream<Frame> allFrames() {
        return Stream.concat(frames.stream(), stacks.stream().flatMap(stack -> stack.frames().stream()));
    }

    /** That of the first such frame in any of its stacks. */
    public Location firstPlaceInProject() {
        return allFrames()
                .filter(Frame::isInProject)
                .map(Frame::location)
                .findFirst()
                .orElse(Location.UNKNOWN);
    }

    public Fault withKind(String newKind) {
        return new Fault(cause, newKind, location, message, checkpoint, frames, stacks, excerpt, notes);
    }

    public Fault withLocation(Location newLocation) {
        return new Fault(cause, kind, newLocation, message, checkpoint, frames, stacks, excerpt, notes);
    }

    public Fault withStacks(List<Stack> newStacks) {
        return new Fault(cause, kind, location, message, checkpoint, frames, newStacks, excerpt, notes);
    }

    public Fault withCause(Cause newCause) {
        return new Fault(newCause, kind, location, message, checkpoint, frames, stacks, excerpt, notes);
    }

    public Fault withMessage(String newMessage) {
        return new Fault(cause, kind, location, newMessage, checkpoint, frames, stacks, excerpt, notes);
    }

    public Fault withCheckpoint(Optional<Checkpoint> newCheckpoint) {
        return new Fault(cause, kind, location, message, newCheckpoint, frames, stacks, excerpt, notes);
    }

    public Fault withFrames(List<Frame> newFrames) {
        return new Fault(cause, kind, location, message, checkpoint, newFrames, stacks, excerpt, notes);
    }

    public Fault withExcerpt(String newExcerpt) {
        return new Fault(cause, kind, location, message, checkpoint, frames, stacks, newExcerpt, notes);
    }

    public Fault withNote(String note) {
        return new Fault(
                cause,
                kind,
                location,
                message,
                checkpoint,
                frames,
                stacks,
                excerpt,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** As the cause for a case that it kept from running. */
    public Fault neverRan(String because) {
        return withCause(Cause.NEVER_RAN).withMessage("never ran, because " + because + ": " + message);
    }

    /** Gives it real file names, and a place if it has none. */
    public Fault located(UnaryOperator<String> sourcePaths, Location fallback) {
        Optional<Checkpoint> passed =
                checkpoint.map(point -> new Checkpoint(point.location().withFile(sourcePaths), point.message()));
        Location place = location.withFile(sourcePaths)
                .or(passed.map(Checkpoint::location).orElse(fallback));
        return new Fault(cause, kind, place, message, passed, frames, stacks, excerpt, notes);
    }

    /** Respells the file of each place in it. */
    public Fault withFiles(UnaryOperator<String> files) {
        UnaryOperator<List<Frame>> respelt = stack -> stack.stream()
                .map(frame -> new Frame(frame.function(), frame.location().withFile(files), frame.isForeign()))
                .toList();
        return withLocation(location.withFile(files))
                .withCheckpoint(
                        checkpoint.map(point -> new Checkpoint(point.location().withFile(files), point.message())))
                .withFrames(respelt.apply(frames))
                .withStacks(stacks.stream()
                        .map(stack -> new Stack(stack.title(), respelt.apply(stack.frames())))
                        .toList());
    }

    /** Its place and its message. */
    public String headline() {
        return location.isKnown() ? location + ": " + message : message;
    }

    /** All that it says, without its own location. */
    public String text() {
        StringBuilder text = new StringBuilder(message);
        notes.forEach(note -> text.append('\n').append(note));
        // A finding's excerpt is the tool's report, which has the stacks.
        for (Stack stack : cause == Cause.FINDING ? List.<Stack>of() : stacks) {
            text.append('\n').append(stack.title()).append(':');
            stack.frames().forEach(frame -> text.append("\n  ").append(frame));
        }
        text.append(excerpt.isEmpty() ? "" : (cause == Cause.FINDING ? "\n" : "\nlast output:\n") + excerpt);
        checkpoint.ifPresent(point -> text.append('\n').append(point));
        return text.toString();
    }

    @Override
    public String toString() {
        return location.isKnown() ? location + ": " + text() : text();
    }
}
