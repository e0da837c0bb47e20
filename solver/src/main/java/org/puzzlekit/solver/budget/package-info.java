/** The time and memory that one call of the solver may use. */
@NullMarked
package org.puzzlekit.solver.budget;

import org.jspecify.annotations.NullMarked;
