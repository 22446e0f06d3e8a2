/** The {@code boost-test} command: it reads the arguments, and has the engine do what the Maven goals do. */
@NullMarked
package dev.boostbridge.cli;

import org.jspecify.annotations.NullMarked;
