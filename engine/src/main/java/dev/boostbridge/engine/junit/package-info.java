/** The JUnit Platform's view of the bridge: selectors in, descriptors and events out. */
@NullMarked
package dev.boostbridge.engine.junit;

import org.jspecify.annotations.NullMarked;
