/** Speaks to gdb, lldb and gdbserver. */
@NullMarked
package dev.boostbridge.engine.debug;

import org.jspecify.annotations.NullMarked;
