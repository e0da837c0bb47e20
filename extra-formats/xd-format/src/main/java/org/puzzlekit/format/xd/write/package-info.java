/** Turns a crossword into the lines of a file. */
@NullMarked
package org.puzzlekit.format.xd.write;

import org.jspecify.annotations.NullMarked;
