/** Writes files under temporary names, and gives them their own once they are whole. */
@NullMarked
package org.puzzlekit.batch.output.publish;

import org.jspecify.annotations.NullMarked;
