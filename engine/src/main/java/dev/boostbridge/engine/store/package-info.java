/** Keeps a project's history on disk, and folds finished journals into it. */
@NullMarked
package dev.boostbridge.engine.store;

import org.jspecify.annotations.NullMarked;
