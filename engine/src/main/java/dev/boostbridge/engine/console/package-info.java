/** Words for people: progress, failures and the tree. */
@NullMarked
package dev.boostbridge.engine.console;

import org.jspecify.annotations.NullMarked;
