/** Takes a run from its beginning to its end, for every caller alike; and does the other goals. */
@NullMarked
package dev.boostbridge.engine.session;

import org.jspecify.annotations.NullMarked;
