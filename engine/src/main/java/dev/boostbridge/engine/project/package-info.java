/** Finds the project that a run is about: around a folder, in a pom, or from the settings that Maven has saved. */
@NullMarked
package dev.boostbridge.engine.project;

import org.jspecify.annotations.NullMarked;
