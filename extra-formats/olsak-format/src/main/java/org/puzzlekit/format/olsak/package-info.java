/** The .g nonogram format of the Olšáks' solver. */
@NullMarked
package org.puzzlekit.format.olsak;

import org.jspecify.annotations.NullMarked;
