/**
 * Programs start at {@link org.puzzlekit.batch.Batch}. Data goes one way: {@code FileWalker},
 * {@code Unpacker}, {@code Processor}, {@code Committer}, {@code Sink}.
 */
@NullMarked
package org.puzzlekit.batch;

import org.jspecify.annotations.NullMarked;
