/** Nonograms, black-and-white and coloured. */
@NullMarked
package org.puzzlekit.model.nonogram;

import org.jspecify.annotations.NullMarked;
