/** Line logic: what one row or column at a time says about the cells. */
@NullMarked
package org.puzzlekit.solver.logic;

import org.jspecify.annotations.NullMarked;
