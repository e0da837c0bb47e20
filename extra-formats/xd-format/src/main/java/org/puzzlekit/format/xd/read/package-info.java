/** Turns the lines of a file into a crossword. */
@NullMarked
package org.puzzlekit.format.xd.read;

import org.jspecify.annotations.NullMarked;
