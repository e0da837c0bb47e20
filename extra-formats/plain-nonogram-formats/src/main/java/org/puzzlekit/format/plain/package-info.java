/** Reads nonograms that are only a picture or only clues: FreeNono and clue lists. */
@NullMarked
package org.puzzlekit.format.plain;

import org.jspecify.annotations.NullMarked;
