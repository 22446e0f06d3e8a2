/** Which cases share a process, and when each process may start. Nothing here starts one. */
@NullMarked
package dev.boostbridge.engine.schedule;

import org.jspecify.annotations.NullMarked;
