/** The XML nonogram format of webpbn.com. */
@NullMarked
package org.puzzlekit.format.webpbn;

import org.jspecify.annotations.NullMarked;
