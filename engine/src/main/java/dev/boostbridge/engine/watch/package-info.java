/** Runs what has changed after each save. */
@NullMarked
package dev.boostbridge.engine.watch;

import org.jspecify.annotations.NullMarked;
