/** The {@code boost-test} command: a thin adapter over the workflow that the Maven goals use. */
@NullMarked
package dev.boostbridge.cli;

import org.jspecify.annotations.NullMarked;
