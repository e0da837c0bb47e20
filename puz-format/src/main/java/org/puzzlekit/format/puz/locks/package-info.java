/** Locking and unlocking crosswords from a program. */
@NullMarked
package org.puzzlekit.format.puz.locks;

import org.jspecify.annotations.NullMarked;
