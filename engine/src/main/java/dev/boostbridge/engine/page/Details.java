package dev.boostbridge.engine.page;

import dev.boostbridge.engine.console.Reruns;
import java.util.List;

/**
 * What unfolds under a case, or under a binary with problems.
 *
 * @param kind the same number for cases that fail alike; zero if nothing is wrong
 * @param at when it was judged. A source that has changed since is not shown.
 */
record Details(int kind, List<Allowance.Story> stories, List<Reruns.Rerun> commands, long at) {}
