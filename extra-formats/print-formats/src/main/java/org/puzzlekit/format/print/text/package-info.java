/** Fonts, and the choice of a glyph for each character. */
@NullMarked
package org.puzzlekit.format.print.text;

import org.jspecify.annotations.NullMarked;
