/** The values that all other packages share: units, plans, results and facts. */
@NullMarked
package dev.boostbridge.engine.model;

import org.jspecify.annotations.NullMarked;
