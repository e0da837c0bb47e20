/** PDF, SVG and PNG renderings from one layout, and nonograms from pixel art. */
@NullMarked
package org.puzzlekit.format.print;

import org.jspecify.annotations.NullMarked;
