package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.Fault;

/**
 * One pass over the selection.
 *
 * @param number zero if it is the only one
 * @param seed of its order, as the user spells it; empty unless it is shuffled
 */
record Round(int number, String seed) {
    static final Round ONLY = new Round(0, "");

    static Round of(int number, String shuffle) {
        return new Round(number, shuffle.equals(Settings.NEW_SEEDS) ? Options.newSeed() : shuffle);
    }

    Fault mark(Fault fault, Wording wording) {
        Fault numbered = number == 0 ? fault : fault.withNote("in round " + number);
        return seed.isEmpty() ? numbered : numbered.withNote("in the order of " + wording.set(Setting.SHUFFLE, seed));
    }
}
