/** The API. Everything below {@code dev.boostbridge.engine} is public only for the plugin and the command, and may change. */
@NullMarked
package dev.boostbridge;

import org.jspecify.annotations.NullMarked;
