/** Locks and unlocks a solution, and searches for a lost key. */
@NullMarked
package org.puzzlekit.format.puz.lock;

import org.jspecify.annotations.NullMarked;
