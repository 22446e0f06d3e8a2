/** Files, processes and the host. */
@NullMarked
package dev.boostbridge.engine.os;

import org.jspecify.annotations.NullMarked;
