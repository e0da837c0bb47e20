/** What the parts of a file mean, for the reader and the writer alike. */
@NullMarked
package org.puzzlekit.format.puz.content;

import org.jspecify.annotations.NullMarked;
