/** Speaks Bazel's protocol for the runner of a test. */
@NullMarked
package dev.boostbridge.engine.bazel;

import org.jspecify.annotations.NullMarked;
