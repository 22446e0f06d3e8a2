package dev.boostbridge.engine.model;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Every {@code boost.test.*} key. A test holds the table in docs/configuration.md to this list. */
public enum Setting {
    BINARIES("binaries", "", "paths or globs, separated by commas"),
    FILTER("filter", "", "a filter as for Boost's --run_test, such as Suite/case:@label:!slow"),
    TIMEOUT("timeout", "", "a time above zero, such as 500ms, 3s, 2m or 1h"),
    LIST_TIMEOUT("listTimeout", "", "a time above zero, such as 500ms, 3s, 2m or 1h"),
    REPEAT("repeat", "1", "a number from 1, or until-failure"),
    ISOLATION("isolation", "binary", "binary or case"),
    JOBS("jobs", "1", "a number from 1, or a multiple of the cores such as 1C or 0.5C"),
    SHARD("shard", "", "i/n with i from 1 to n, such as 2/3"),
    BUILD_TYPE("buildType", "Debug", "a CMake configuration, such as Debug or Release"),
    BACKTRACE("backtrace", "false", "true or false"),
    DEBUGGER("debugger", "", "gdb, lldb, gdbserver or gdbserver:PORT"),
    STUBS("stubs", "false", "true or false"),
    SKIP("skip", "false", "true or false");

    public static final String PREFIX = "boost.test.";

    private final String parameter;
    private final String defaultValue;
    private final String acceptedForms;

    Setting(String parameter, String defaultValue, String acceptedForms) {
        this.parameter = parameter;
        this.defaultValue = defaultValue;
        this.acceptedForms = acceptedForms;
    }

    public String key() {
        return PREFIX + parameter;
    }

    public String defaultValue() {
        return defaultValue;
    }

    public BridgeException rejecting(String value) {
        return new BridgeException(key() + " cannot be \"" + value + "\". Give " + acceptedForms + ".");
    }

    /** Asks for each key, and keeps those that have a value. */
    public static Map<String, String> collect(Function<String, Optional<String>> lookup) {
        Map<String, String> values = new TreeMap<>();
        for (Setting setting : values()) {
            lookup.apply(setting.key()).ifPresent(value -> values.put(setting.key(), value));
        }
        return values;
    }
}
