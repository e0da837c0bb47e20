/** Crossword clues as a spreadsheet. */
@NullMarked
package org.puzzlekit.format.csv;

import org.jspecify.annotations.NullMarked;
