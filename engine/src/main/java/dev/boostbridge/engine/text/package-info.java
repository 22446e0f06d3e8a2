/** Reads and writes text: bytes in any encoding, lines, JSON and the tags of XML. */
@NullMarked
package dev.boostbridge.engine.text;

import org.jspecify.annotations.NullMarked;
