/** Reads C++ sources, only to learn where the units that a binary lists begin and end. */
@NullMarked
package dev.boostbridge.engine.source;

import org.jspecify.annotations.NullMarked;
