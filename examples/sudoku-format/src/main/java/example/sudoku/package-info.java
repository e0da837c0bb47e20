/** A new kind of puzzle and two formats for it. */
@NullMarked
package example.sudoku;

import org.jspecify.annotations.NullMarked;
