/** Decides which puzzles a batch works on. */
@NullMarked
package org.puzzlekit.batch.select;

import org.jspecify.annotations.NullMarked;
