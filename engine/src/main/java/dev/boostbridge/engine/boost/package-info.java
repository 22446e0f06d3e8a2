/** All that is known about Boost.Test: its command line, listing, logs and report. Not API. */
@NullMarked
package dev.boostbridge.engine.boost;

import org.jspecify.annotations.NullMarked;
