/** Writes what others read after a run: Surefire's XML, GitHub's annotations and merged coverage. */
@NullMarked
package dev.boostbridge.engine.report;

import org.jspecify.annotations.NullMarked;
