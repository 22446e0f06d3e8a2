/** Starts processes, and sees to it that none of them and none of their files outlives the run. */
@NullMarked
package dev.boostbridge.engine.process;

import org.jspecify.annotations.NullMarked;
