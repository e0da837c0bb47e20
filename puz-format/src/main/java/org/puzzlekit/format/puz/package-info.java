/**
 * Across Lite files. Bytes become a {@code PuzFile} and that a crossword, and back;
 * docs/formats/puz.md has the layout.
 */
@NullMarked
package org.puzzlekit.format.puz;

import org.jspecify.annotations.NullMarked;
