/** The ipuz format, for crosswords. */
@NullMarked
package org.puzzlekit.format.ipuz;

import org.jspecify.annotations.NullMarked;
