/** The options that users give the three formats. */
@NullMarked
package org.puzzlekit.format.print.options;

import org.jspecify.annotations.NullMarked;
