/** Decides which cases run: patterns, Boost's filter grammar, the cursor, prerequisites and shards. */
@NullMarked
package dev.boostbridge.engine.select;

import org.jspecify.annotations.NullMarked;
