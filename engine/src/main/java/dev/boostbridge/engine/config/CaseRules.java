package dev.boostbridge.engine.config;

import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The settings that may differ from case to case. */
public record CaseRules(Settings general, List<Matched> exceptions) {
    /** The settings of an override, with the cases that it has matched. */
    public record Matched(Map<String, Set<Unit>> casesByBinary, Settings settings) {}

    public boolean hasOverrides() {
        return !exceptions.isEmpty();
    }

    public Optional<Duration> timeout(TestModule module, Unit unit) {
        return settingsWith(Setting.TIMEOUT, module, unit).given(Setting.TIMEOUT);
    }

    public int retries(TestModule module, Unit unit) {
        return settingsWith(Setting.RETRIES, module, unit).get(Setting.RETRIES);
    }

    public boolean isolates(TestModule module, Unit unit) {
        return settingsWith(Setting.ISOLATION, module, unit).get(Setting.ISOLATION) == Setting.Isolation.CASE;
    }

    /** The last match wins. */
    private Settings settingsWith(Setting<?> setting, TestModule module, Unit unit) {
        Settings found = general;
        for (Matched exception : exceptions) {
            if (exception.settings().given(setting).isPresent()
                    && exception
                            .casesByBinary()
                            .getOrDefault(module.id(), Set.of())
                            .contains(unit)) {
                found = exception.settings();
            }
        }
        return found;
    }
}
