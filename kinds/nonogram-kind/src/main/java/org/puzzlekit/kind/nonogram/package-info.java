/** Draws, shows, checks and solves nonograms. */
@NullMarked
package org.puzzlekit.kind.nonogram;

import org.jspecify.annotations.NullMarked;
