/** Maven's side of a run under Surefire, and what passes between it and Surefire's JVMs. */
@NullMarked
package dev.boostbridge.engine.junit.surefire;

import org.jspecify.annotations.NullMarked;
