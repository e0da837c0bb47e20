/** Reads a picture as a nonogram. */
@NullMarked
package org.puzzlekit.format.print.pixelart;

import org.jspecify.annotations.NullMarked;
