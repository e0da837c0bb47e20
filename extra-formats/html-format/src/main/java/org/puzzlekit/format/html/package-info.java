/** Writes puzzles as a web page that plays them. */
@NullMarked
package org.puzzlekit.format.html;

import org.jspecify.annotations.NullMarked;
