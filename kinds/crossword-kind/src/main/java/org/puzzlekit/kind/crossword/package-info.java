/** Draws, shows and checks crosswords. */
@NullMarked
package org.puzzlekit.kind.crossword;

import org.jspecify.annotations.NullMarked;
