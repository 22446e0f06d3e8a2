/** Writes a run's events to a file, and reads them back. */
@NullMarked
package dev.boostbridge.engine.journal;

import org.jspecify.annotations.NullMarked;
