/** The .non nonogram format and its .nonpack bundles. */
@NullMarked
package org.puzzlekit.format.non;

import org.jspecify.annotations.NullMarked;
