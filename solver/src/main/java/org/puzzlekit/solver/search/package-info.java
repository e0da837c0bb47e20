/** Depth-first searches, and the solutions that all searches collect. */
@NullMarked
package org.puzzlekit.solver.search;

import org.jspecify.annotations.NullMarked;
