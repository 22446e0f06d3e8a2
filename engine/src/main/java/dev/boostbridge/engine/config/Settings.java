package dev.boostbridge.engine.config;

import dev.boostbridge.engine.model.BridgeException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The checked values of the {@link Setting}s. */
public final class Settings {
    public static final int UNTIL_FAILURE = Integer.MAX_VALUE;
    /** As the value of {@code shuffle}: each round draws a seed. */
    public static final String NEW_SEEDS = "new";

    /** What starting up and shared fixtures may take beyond the limit for one case. */
    public static final Duration SETUP_ALLOWANCE = Duration.ofSeconds(10);

    private static final Duration DEFAULT_LIST_TIMEOUT = Duration.ofSeconds(60);

    private final Map<String, Object> values = new HashMap<>();
    private final Wording wording;

    /** Part {@code index} of {@code count}, from 1. */
    public record Shard(int index, int count) {
        /** Stands for the part that the variables of a CI system name. */
        static final Shard AUTO = new Shard(0, 0);

        @Override
        public String toString() {
            return index + "/" + count;
        }
    }

    /** Rounds go on until either limit is reached. */
    public record Stress(int rounds, Duration time) {}

    private Settings(Wording wording) {
        this.wording = wording;
    }

    /** In Maven's wording, which is JUnit's too. */
    public static Settings from(Map<String, String> texts) {
        return from(texts, Wording.MAVEN);
    }

    /** Throws a {@link BridgeException} that names the first bad value. */
    public static Settings from(Map<String, String> texts, Wording wording) {
        Settings settings = new Settings(wording);
        for (Setting<?> setting : Setting.all()) {
            String text = texts.getOrDefault(setting.key(), "").strip();
            if (!text.isEmpty()) {
                settings.values.put(setting.name(), setting.parse(text, setting.key()));
            }
        }
        if (settings.given(Setting.STRESS).isPresent() && settings.get(Setting.REPEAT) > 1) {
            throw BridgeException.usage(wording.name(Setting.REPEAT) + " stops at the first failure and "
                    + wording.name(Setting.STRESS) + " does not. Give only one of them.");
        }
        return settings;
    }

    /** How a message is to name a setting. */
    public Wording wording() {
        return wording;
    }

    /** The value that the user gave. */
    @SuppressWarnings("unchecked") // Only a setting's own parser gives its value.
    public <T> Optional<T> given(Setting<T> setting) {
        return Optional.ofNullable((T) values.get(setting.name()));
    }

    /** For a setting that has a default. */
    public <T> T get(Setting<T> setting) {
        Optional<T> given = given(setting);
        return given.isPresent() ? given.get() : setting.parser().apply(setting.defaultValue());
    }

    /** This machine's part. Only a run that is divided needs the variables for {@code auto}, so they are read here. */
    public Optional<Shard> shard() {
        return given(Setting.SHARD)
                .map(shard -> shard.equals(Shard.AUTO) ? new ShardVariables(System.getenv(), wording).shard() : shard);
    }

    public List<String> sanitizers() {
        return given(Setting.SANITIZE).orElse(List.of());
    }

    /** Whether the build needs flags that the user's own build directory must not get. */
    public boolean isInstrumented() {
        return get(Setting.COVERAGE) || !sanitizers().isEmpty();
    }

    public Duration listTimeout() {
        return given(Setting.LIST_TIMEOUT)
                .or(() -> given(Setting.TIMEOUT).map(SETUP_ALLOWANCE::plus))
                .orElse(DEFAULT_LIST_TIMEOUT);
    }

    /** Several jobs would mix their output. */
    public boolean showsOutputLive() {
        return get(Setting.LIVE) && get(Setting.JOBS) == 1 && !hasRounds();
    }

    public boolean hasRounds() {
        return get(Setting.REPEAT) > 1 || given(Setting.STRESS).isPresent();
    }
}
