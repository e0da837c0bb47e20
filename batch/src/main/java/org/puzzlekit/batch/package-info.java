/**
 * Programs start at {@link org.puzzlekit.batch.Batch}. Data moves one way, through the unexported
 * packages {@code input}, {@code work} and {@code output}.
 */
@NullMarked
package org.puzzlekit.batch;

import org.jspecify.annotations.NullMarked;
