/** Lists binaries and runs their cases: the watchdog, resuming after a crash, jobs and rounds. */
@NullMarked
package dev.boostbridge.engine.run;

import org.jspecify.annotations.NullMarked;
