/** Reads what the file of a program says of itself, and finds the libraries that it loads. */
@NullMarked
package dev.boostbridge.engine.executable;

import org.jspecify.annotations.NullMarked;
