/** Measures the coverage of the user's C++ with gcovr. */
@NullMarked
package dev.boostbridge.engine.coverage;

import org.jspecify.annotations.NullMarked;
