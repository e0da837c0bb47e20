/** Exolve crosswords, bare or inside a web page. */
@NullMarked
package org.puzzlekit.format.exolve;

import org.jspecify.annotations.NullMarked;
