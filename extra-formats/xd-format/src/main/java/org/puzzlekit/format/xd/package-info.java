/** The xd format: crosswords as plain text. */
@NullMarked
package org.puzzlekit.format.xd;

import org.jspecify.annotations.NullMarked;
