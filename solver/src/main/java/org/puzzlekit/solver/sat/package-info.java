/** The search that hands the open cells to a SAT solver. */
@NullMarked
package org.puzzlekit.solver.sat;

import org.jspecify.annotations.NullMarked;
