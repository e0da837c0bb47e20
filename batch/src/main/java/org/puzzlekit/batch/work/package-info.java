/** The second stage, on the workers: reads, filters, transforms and encodes puzzles. */
@NullMarked
package org.puzzlekit.batch.work;

import org.jspecify.annotations.NullMarked;
