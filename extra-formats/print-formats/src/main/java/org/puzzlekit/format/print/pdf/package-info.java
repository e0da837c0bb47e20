/** Writes pages, and binds them into a PDF file. */
@NullMarked
package org.puzzlekit.format.print.pdf;

import org.jspecify.annotations.NullMarked;
