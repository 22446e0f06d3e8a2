/** The run as one HTML file. */
@NullMarked
package dev.boostbridge.engine.page;

import org.jspecify.annotations.NullMarked;
