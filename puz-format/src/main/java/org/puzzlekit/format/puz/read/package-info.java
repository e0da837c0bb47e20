/** Turns the parts of a file into a crossword. */
@NullMarked
package org.puzzlekit.format.puz.read;

import org.jspecify.annotations.NullMarked;
