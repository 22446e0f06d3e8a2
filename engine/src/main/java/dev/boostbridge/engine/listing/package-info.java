/** Asks binaries for their trees, and says why one cannot be listed. */
@NullMarked
package dev.boostbridge.engine.listing;

import org.jspecify.annotations.NullMarked;
