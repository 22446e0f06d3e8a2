/** Weighs the evidence of one process and gives each case its verdict. Nothing here touches a process or a file. */
@NullMarked
package dev.boostbridge.engine.verdict;

import org.jspecify.annotations.NullMarked;
