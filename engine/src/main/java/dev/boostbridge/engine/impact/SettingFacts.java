package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.TestModule;
import java.util.Optional;

/** The settings that can change a verdict, and the overrides of boost-test.toml. */
record SettingFacts(Project project) implements FactSource {
    @Override
    public void collect(TestModule module, Facts.Builder facts) {
        Settings settings = project.settings();
        for (Setting<?> setting : Setting.all()) {
            if (!setting.has(Setting.Trait.KEEPS_VERDICTS)) {
                settings.given(setting).ifPresent(value -> facts.add("setting " + setting.name(), value));
            }
        }
        for (Configuration.SomeCases some : project.configuration().overrides()) {
            // One fact for all, since their order counts.
            facts.add("list of overrides", some.cases() + some.properties());
        }
        if (project.usesCMake() && !project.builds()) {
            facts.doubt("it is not known what a build that is tested as it is has made");
        }
        if (settings.given(Setting.SHUFFLE).equals(Optional.of(Settings.NEW_SEEDS))
                || Options.seed(module.binary().launch(), () -> "").equals(Optional.of(""))) {
            facts.doubt("the order of the cases is drawn anew");
        }
    }
}
