/** Starts the processes of a plan and follows them: time limits, further runs after a crash, jobs, retries and rounds. */
@NullMarked
package dev.boostbridge.engine.run;

import org.jspecify.annotations.NullMarked;
