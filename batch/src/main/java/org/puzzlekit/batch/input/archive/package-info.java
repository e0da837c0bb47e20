/** Lists the entries of archives and undoes compression. */
@NullMarked
package org.puzzlekit.batch.input.archive;

import org.jspecify.annotations.NullMarked;
