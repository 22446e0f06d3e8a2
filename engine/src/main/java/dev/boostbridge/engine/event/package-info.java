/** The events of a run, the check that each case has one verdict, and the folds that all views share. */
@NullMarked
package dev.boostbridge.engine.event;

import org.jspecify.annotations.NullMarked;
