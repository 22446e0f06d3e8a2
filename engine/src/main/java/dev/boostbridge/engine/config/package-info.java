/** What the user has configured: the settings, and the files that hold them. */
@NullMarked
package dev.boostbridge.engine.config;

import org.jspecify.annotations.NullMarked;
