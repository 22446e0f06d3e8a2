/** What passes between the plugin and the engine in Surefire's JVM. */
@NullMarked
package dev.boostbridge.engine.junit.surefire;

import org.jspecify.annotations.NullMarked;
