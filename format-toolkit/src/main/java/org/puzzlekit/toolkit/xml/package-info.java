/** Recognises, reads and writes XML, as a stream or as a tree. */
@NullMarked
package org.puzzlekit.toolkit.xml;

import org.jspecify.annotations.NullMarked;
