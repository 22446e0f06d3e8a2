/** The goals, as Maven and the command share them. */
@NullMarked
package dev.boostbridge.engine.workflow;

import org.jspecify.annotations.NullMarked;
