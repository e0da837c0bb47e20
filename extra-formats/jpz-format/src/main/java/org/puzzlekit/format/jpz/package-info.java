/** The jpz format: Crossword Compiler's XML, bare or zipped. */
@NullMarked
package org.puzzlekit.format.jpz;

import org.jspecify.annotations.NullMarked;
