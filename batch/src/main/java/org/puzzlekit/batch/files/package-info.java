/** File names, paths and temporary storage, for the input and the output stage alike. */
@NullMarked
package org.puzzlekit.batch.files;

import org.jspecify.annotations.NullMarked;
