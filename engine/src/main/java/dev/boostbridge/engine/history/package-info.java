/** What earlier runs have shown: the last verdicts, the durations, and which cases passed together. */
@NullMarked
package dev.boostbridge.engine.history;

import org.jspecify.annotations.NullMarked;
