/** The bytes of a file: its header, strings, sections and checksums. */
@NullMarked
package org.puzzlekit.format.puz.file;

import org.jspecify.annotations.NullMarked;
