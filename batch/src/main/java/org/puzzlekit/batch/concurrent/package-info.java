/** Runs work on several threads and keeps its results in order. */
@NullMarked
package org.puzzlekit.batch.concurrent;

import org.jspecify.annotations.NullMarked;
