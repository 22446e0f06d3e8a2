/** Declares the settings, reads the files that hold them, and merges them into a project. */
@NullMarked
package dev.boostbridge.engine.config;

import org.jspecify.annotations.NullMarked;
