package dev.boostbridge.engine.bazel;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Launch;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What Bazel tells a test through its environment. */
record BazelVariables(Map<String, String> variables) {
    static final String FILTER = "TESTBRIDGE_TEST_ONLY";
    static final String REPORT = "XML_OUTPUT_FILE";
    static final String SHARD_STATUS = "TEST_SHARD_STATUS_FILE";
    static final String PREMATURE_EXIT = "TEST_PREMATURE_EXIT_FILE";
    private static final String SHARD_INDEX = "TEST_SHARD_INDEX";
    private static final String SHARDS = "TEST_TOTAL_SHARDS";

    /** The settings that they stand for. */
    Map<String, String> properties() {
        Map<String, String> properties = new TreeMap<>(Map.of(Setting.NO_BUILD.key(), "true"));
        if (!text(SHARDS).matches("0?")) {
            if (!(text(SHARD_INDEX) + "/" + text(SHARDS)).matches("\\d{1,6}/\\d{1,6}")
                    || Integer.parseInt(text(SHARD_INDEX)) >= Integer.parseInt(text(SHARDS))) {
                throw BridgeException.usage(SHARD_INDEX + " is \"" + text(SHARD_INDEX) + "\" and " + SHARDS + " is \""
                        + text(SHARDS) + "\". Bazel gives numbers, of which the first is the smaller.");
            }
            properties.put(Setting.SHARD.key(), (Integer.parseInt(text(SHARD_INDEX)) + 1) + "/" + text(SHARDS));
        }
        if (text("TESTBRIDGE_TEST_RUNNER_FAIL_FAST").equals("1")) {
            properties.put(Setting.FAIL_FAST.key(), "true");
        }
        return properties;
    }

    /** Takes from the binary what the bridge answers for. A main that divides the cases again would lose some. */
    Map<String, String> withheld() {
        Map<String, String> unset = new TreeMap<>();
        Stream.of(FILTER, REPORT, SHARD_STATUS, PREMATURE_EXIT, SHARD_INDEX, SHARDS)
                .forEach(name -> unset.put(name, Launch.UNSET));
        return unset;
    }

    String text(String name) {
        return variables.getOrDefault(name, "");
    }

    Optional<Path> file(String name, Path here) {
        return Optional.of(text(name)).filter(path -> !path.isEmpty()).map(here::resolve);
    }
}
