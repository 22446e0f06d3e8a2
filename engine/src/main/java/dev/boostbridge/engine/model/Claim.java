package dev.boostbridge.engine.model;

import java.util.List;

/**
 * A CTest entry, and the cases that it runs.
 *
 * @param remark why the entry is run as a plain command though it starts a Boost.Test binary; otherwise empty
 */
public record Claim(CTestEntry entry, List<Unit> cases, String remark) {
    public Claim(CTestEntry entry, List<Unit> cases) {
        this(entry, cases, "");
    }
}
