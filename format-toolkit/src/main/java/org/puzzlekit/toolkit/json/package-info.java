/** Recognises, reads and writes JSON, as a stream or as plain maps and lists. */
@NullMarked
package org.puzzlekit.toolkit.json;

import org.jspecify.annotations.NullMarked;
