/** That stream on disk. */
@NullMarked
package dev.boostbridge.engine.journal;

import org.jspecify.annotations.NullMarked;
