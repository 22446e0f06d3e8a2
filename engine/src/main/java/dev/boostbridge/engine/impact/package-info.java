/** Collects the facts that verdicts depend on, and decides from them which cases have to run again. */
@NullMarked
package dev.boostbridge.engine.impact;

import org.jspecify.annotations.NullMarked;
