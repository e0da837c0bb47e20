/** What all three formats draw on, and how a kind's drawing gets there. */
@NullMarked
package org.puzzlekit.format.print.surface;

import org.jspecify.annotations.NullMarked;
