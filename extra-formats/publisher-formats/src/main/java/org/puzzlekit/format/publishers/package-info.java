/** Reads the crosswords of newspapers' and archives' web sites. */
@NullMarked
package org.puzzlekit.format.publishers;

import org.jspecify.annotations.NullMarked;
