/** Turns a crossword into the parts of a file. */
@NullMarked
package org.puzzlekit.format.puz.write;

import org.jspecify.annotations.NullMarked;
