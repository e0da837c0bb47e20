/** Crosswords: a grid of cells and any number of clue lists. */
@NullMarked
package org.puzzlekit.model.crossword;

import org.jspecify.annotations.NullMarked;
