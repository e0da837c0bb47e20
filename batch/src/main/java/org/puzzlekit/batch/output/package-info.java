/** The last stage, on the calling thread and in order: drops duplicates, names and publishes. */
@NullMarked
package org.puzzlekit.batch.output;

import org.jspecify.annotations.NullMarked;
