/** The test engine. It turns a launcher's selectors into a tree of descriptors, and a run into JUnit's events. */
@NullMarked
package dev.boostbridge.engine.junit;

import org.jspecify.annotations.NullMarked;
