/** Solves nonograms and proves whether their solution is unique. Start at {@link Solver}. */
@NullMarked
package org.puzzlekit.solver;

import org.jspecify.annotations.NullMarked;
