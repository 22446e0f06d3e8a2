/** Starts and ends processes, handles files and signals, and knows how the operating systems differ. */
@NullMarked
package dev.boostbridge.engine.os;

import org.jspecify.annotations.NullMarked;
