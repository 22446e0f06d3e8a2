/** The one stream of events that a run produces, and the folds that all views share. */
@NullMarked
package dev.boostbridge.engine.event;

import org.jspecify.annotations.NullMarked;
