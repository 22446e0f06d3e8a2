/** What earlier runs have shown, and which cases that lets a run leave out. */
@NullMarked
package dev.boostbridge.engine.history;

import org.jspecify.annotations.NullMarked;
