/** The goals, and the extension that fits them and the engine into a build. The goals and their parameters are the API. */
@NullMarked
package dev.boostbridge.maven;

import org.jspecify.annotations.NullMarked;
