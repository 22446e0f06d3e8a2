package dev.boostbridge.cli;

import dev.boostbridge.engine.config.Setting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads from words that may be wrong what their run would have written. */
final class MeantRun {
    private static final List<String> OTHER_WORK =
            List.of("list", "debug", "bisect", "completion", "-h", Arguments.HELP, Arguments.VERSION, Arguments.REPLAY);

    private MeantRun() {}

    /** By their keys. Nothing if the words ask for no run. */
    static Optional<Map<String, String>> settingsIn(List<String> words) {
        List<String> own = Arguments.ownOf(words);
        Map<String, String> given = new HashMap<>();
        for (int i = 0; i < own.size(); i++) {
            String[] option = own.get(i).split("=", 2);
            String next = i + 1 < own.size() ? own.get(i + 1) : "";
            for (Setting<?> setting : List.of(Setting.HTML, Setting.COVERAGE, Setting.PROFILE)) {
                if (option[0].equals(setting.option())) {
                    given.put(setting.key(), option.length > 1 ? option[1] : setting.isFlag() ? "true" : next);
                }
            }
        }
        return Optional.of(given).filter(any -> own.stream().noneMatch(OTHER_WORK::contains));
    }
}
