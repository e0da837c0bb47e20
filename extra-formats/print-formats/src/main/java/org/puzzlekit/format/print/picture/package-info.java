/** Reduces an ordinary picture to the cells and inks of a nonogram. */
@NullMarked
package org.puzzlekit.format.print.picture;

import org.jspecify.annotations.NullMarked;
