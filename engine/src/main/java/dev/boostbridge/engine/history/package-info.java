/** The record of last verdicts, and what has changed since. */
@NullMarked
package dev.boostbridge.engine.history;

import org.jspecify.annotations.NullMarked;
