/** Where the grid, the credits and the clues stand on pages and in pictures. */
@NullMarked
package org.puzzlekit.format.print.layout;

import org.jspecify.annotations.NullMarked;
