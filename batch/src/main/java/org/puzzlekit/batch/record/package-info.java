/** The keys of a record and their values, by which puzzles are picked, named and edited. */
@NullMarked
package org.puzzlekit.batch.record;

import org.jspecify.annotations.NullMarked;
