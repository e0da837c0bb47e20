/** The parts of an xd file that the reader and the writer both know. */
@NullMarked
package org.puzzlekit.format.xd.syntax;

import org.jspecify.annotations.NullMarked;
