package dev.boostbridge.engine.model;

import java.util.List;

/**
 * The properties by which CTest judges an entry, beside its exit code.
 *
 * @param skipCode {@code SKIP_RETURN_CODE}, or -1
 * @param pass the regular expressions of {@code PASS_REGULAR_EXPRESSION}; likewise {@code fail} and {@code skip}
 */
public record Expectation(boolean willFail, int skipCode, List<String> pass, List<String> fail, List<String> skip) {
    public static final Expectation NONE = new Expectation(false, -1, List.of(), List.of(), List.of());

    public boolean isNone() {
        return !willFail && skipCode < 0 && !readsOutput();
    }

    public boolean readsOutput() {
        return !pass.isEmpty() || !fail.isEmpty() || !skip.isEmpty();
    }
}
