/** Immutable values that all other packages speak in. Public for the Maven plugin only; not API. */
@NullMarked
package dev.boostbridge.engine.model;

import org.jspecify.annotations.NullMarked;
