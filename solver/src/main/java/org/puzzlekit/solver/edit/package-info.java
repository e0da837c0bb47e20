/** Changes a picture until its nonogram has one solution. */
@NullMarked
package org.puzzlekit.solver.edit;

import org.jspecify.annotations.NullMarked;
