/** Joins the records of several machines into one run, and proves that they make a whole. */
@NullMarked
package dev.boostbridge.engine.merge;

import org.jspecify.annotations.NullMarked;
