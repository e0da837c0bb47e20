/** Writes SVG and PNG pictures. */
@NullMarked
package org.puzzlekit.format.print.image;

import org.jspecify.annotations.NullMarked;
