package dev.boostbridge.engine.watch;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.Names;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.os.Cancellation;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Decides when {@code watch} runs, and what, from the saves and the keys. */
final class Agenda {
    private static final long FIRST_PAUSE_MILLIS = 1000;
    private static final int PAUSES_GROW_BY = 4;

    private final Saves saves;
    private final Set<String> takenForOutput = new TreeSet<>();
    private final Set<String> unheeded = new TreeSet<>();
    private final Notices notices;
    private final LongSupplier clock;
    private final Optional<Setting.Only> usual;
    private Optional<Setting.Only> next;
    private List<String> patterns;
    private Cancellation cancellation = new Cancellation();
    private Saves.Phase phase = Saves.Phase.WAITING;
    private long phaseStart;
    private long pause;
    private long dueAt = Long.MAX_VALUE;
    private int runs;
    private boolean isDue;
    private boolean isDueAfterBuild;
    private boolean isOver;

    /** What one run is to do. */
    record Run(List<String> patterns, Optional<Setting.Only> only, Cancellation cancellation) {}

    /**
     * What a file is to the build.
     *
     * @param isBuilt whether it is of a kind that a build writes, such as machine code
     */
    record Role(boolean isSource, boolean isBuilt) {}

    /** @param clock in milliseconds */
    Agenda(List<String> patterns, Setting.Only only, Saves saves, Notices notices, LongSupplier clock) {
        this.patterns = patterns;
        this.usual = Optional.of(only);
        this.next = usual;
        this.saves = saves;
        this.notices = notices;
        this.clock = clock;
    }

    boolean isDue() {
        return isDue || clock.getAsLong() >= dueAt;
    }

    boolean isOver() {
        return isOver;
    }

    Run beginRun(boolean builds) {
        runs++;
        isDue = false;
        isDueAfterBuild = false;
        dueAt = Long.MAX_VALUE;
        unheeded.clear();
        cancellation = new Cancellation();
        enter(builds ? Saves.Phase.BUILDING : Saves.Phase.TESTING);
        Run run = new Run(patterns, next, cancellation);
        next = usual;
        return run;
    }

    void endBuild() {
        if (isDueAfterBuild) {
            beginAnew();
        }
        enter(Saves.Phase.TESTING);
    }

    /** If the next run is due already, what follows still belongs to this one. */
    void endRun() {
        if (!isDue) {
            enter(Saves.Phase.WAITING);
            planFurtherRun();
        }
        if (!takenForOutput.isEmpty()) {
            notices.info("Taken for the cases' own output, and so for no save: " + Names.some(takenForOutput) + ".");
            takenForOutput.clear();
        }
    }

    /** The pauses grow, since cases that write such a file would otherwise keep the machine busy for ever. */
    private void planFurtherRun() {
        pause = unheeded.isEmpty() ? 0 : Math.max(FIRST_PAUSE_MILLIS, pause * PAUSES_GROW_BY);
        if (pause > 0) {
            dueAt = clock.getAsLong() + pause;
            notices.warn("That round may be out of date, since something wrote to " + Names.some(unheeded)
                    + " meanwhile. Another begins in " + Times.spell(Duration.ofMillis(pause))
                    + ". If the rounds themselves write there, have git ignore the file."
                    + " If an entry names it, name only a folder for it, in the build directory.");
        }
    }

    /** Returns whether any of them is a save. */
    boolean judge(List<WatchedFiles.Change> changes, Function<String, Role> roles) {
        Saves.Moment now = new Saves.Moment(runs, phase, clock.getAsLong() - phaseStart);
        boolean hasSave = false;
        for (WatchedFiles.Change change : changes) {
            Role role = roles.apply(change.file());
            Saves.Effect effect = phase == Saves.Phase.BUILDING && role.isBuilt()
                    ? Saves.Effect.NONE
                    : saves.of(change, role.isSource(), now);
            notices.debug(() -> change.file() + " has changed; its effect on the round: " + effect);
            switch (effect) {
                case NONE -> {}
                case TAKEN_FOR_OUTPUT -> takenForOutput.add(change.file());
                case AFTER_THE_RUN -> unheeded.add(change.file());
                case AFTER_THE_BUILD -> isDueAfterBuild = true;
                case AT_ONCE -> hasSave = true;
            }
        }
        if (hasSave) {
            beginAnew();
        }
        return hasSave;
    }

    void press(int key, Supplier<String> askForPattern) {
        if ("afpq\n".indexOf(key) >= 0) {
            beginAnew();
            isOver = key == 'q';
            next = switch (key) {
                case 'a', 'p' -> Optional.empty();
                case 'f' -> Optional.of(Setting.Only.FAILED);
                default -> usual;
            };
            patterns = key == 'p' ? List.of(askForPattern.get()) : patterns;
        }
    }

    private void enter(Saves.Phase newPhase) {
        phase = newPhase;
        phaseStart = clock.getAsLong();
    }

    private void beginAnew() {
        isDue = true;
        cancellation.cancel(Stop.NEWER_RUN);
    }
}
