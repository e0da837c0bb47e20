/** The first stage, on the calling thread: walks, unpacks, detects formats and cuts bundles. */
@NullMarked
package org.puzzlekit.batch.input;

import org.jspecify.annotations.NullMarked;
