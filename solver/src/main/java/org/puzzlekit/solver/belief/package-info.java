/** The search that guesses a picture by belief propagation and then repairs it. */
@NullMarked
package org.puzzlekit.solver.belief;

import org.jspecify.annotations.NullMarked;
