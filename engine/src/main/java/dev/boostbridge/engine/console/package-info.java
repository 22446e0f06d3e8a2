/** Shows a run or a tree, as text for a person or as JSON for an editor. */
@NullMarked
package dev.boostbridge.engine.console;

import org.jspecify.annotations.NullMarked;
