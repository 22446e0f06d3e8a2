/** Configures and builds a CMake project, and finds its Boost.Test executables and their CTest settings. */
@NullMarked
package dev.boostbridge.engine.cmake;

import org.jspecify.annotations.NullMarked;
