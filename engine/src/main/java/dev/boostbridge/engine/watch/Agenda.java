package dev.boostbridge.engine.watch;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.os.Cancellation;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Decides when {@code watch} runs, and what, from the saves and the keys. */
final class Agenda {
    private final Saves saves;
    private final Notices notices;
    private final LongSupplier clock;
    private final Optional<Setting.Only> usual;
    private Optional<Setting.Only> next;
    private List<String> patterns;
    private Cancellation cancellation = new Cancellation();
    private Saves.Phase phase = Saves.Phase.WAITING;
    private long phaseStart;
    private int runs;
    private boolean isDue;
    private boolean isDueAfterBuild;
    private boolean isOver;

    /** What one run is to do. */
    record Run(List<String> patterns, Optional<Setting.Only> only, Cancellation cancellation, long start) {}

    /** What a file is to the build. */
    record Role(boolean isSource, boolean isMachineCode) {}

    /** @param clock in milliseconds */
    Agenda(List<String> patterns, Setting.Only only, Notices notices, LongSupplier clock) {
        this.patterns = patterns;
        this.usual = Optional.of(only);
        this.next = usual;
        this.saves = new Saves(notices);
        this.notices = notices;
        this.clock = clock;
    }

    boolean isDue() {
        return isDue;
    }

    boolean isOver() {
        return isOver;
    }

    Run beginRun(boolean builds) {
        runs++;
        isDue = false;
        isDueAfterBuild = false;
        cancellation = new Cancellation();
        enter(builds ? Saves.Phase.BUILDING : Saves.Phase.TESTING);
        Run run = new Run(patterns, next, cancellation, phaseStart);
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
        enter(isDue ? phase : Saves.Phase.WAITING);
    }

    /** Returns whether any of them is a save. */
    boolean judge(List<WatchedFiles.Change> changes, Function<String, Role> roles) {
        Saves.Moment now = new Saves.Moment(runs, phase, clock.getAsLong() - phaseStart);
        boolean hasSave = false;
        for (WatchedFiles.Change change : changes) {
            Role role = roles.apply(change.file());
            Saves.Effect effect = phase == Saves.Phase.BUILDING && role.isMachineCode()
                    ? Saves.Effect.NONE
                    : saves.of(change, role.isSource(), now);
            notices.debug(() -> change.file() + " has changed; its effect on the round: " + effect);
            isDueAfterBuild |= effect == Saves.Effect.AFTER_THE_BUILD;
            hasSave |= effect == Saves.Effect.AT_ONCE;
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
