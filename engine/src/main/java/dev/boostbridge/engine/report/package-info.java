/** What CI systems read: Surefire's XML, GitHub's annotations, and coverage. */
@NullMarked
package dev.boostbridge.engine.report;

import org.jspecify.annotations.NullMarked;
