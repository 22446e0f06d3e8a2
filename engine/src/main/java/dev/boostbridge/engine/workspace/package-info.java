/** Builds one project, lists its binaries, selects from them and runs them. */
@NullMarked
package dev.boostbridge.engine.workspace;

import org.jspecify.annotations.NullMarked;
