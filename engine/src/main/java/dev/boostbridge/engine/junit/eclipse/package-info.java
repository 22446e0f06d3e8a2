/** What Eclipse's JUnit view needs to open C++. */
@NullMarked
package dev.boostbridge.engine.junit.eclipse;

import org.jspecify.annotations.NullMarked;
