/** What CTest's entries mean for the listed trees. Nothing here starts a process. */
@NullMarked
package dev.boostbridge.engine.ctest;

import org.jspecify.annotations.NullMarked;
