/** Joins the parts: from a project's configuration to its listed binaries, and the files that carry both between JVMs. */
@NullMarked
package dev.boostbridge.engine.workspace;

import org.jspecify.annotations.NullMarked;
