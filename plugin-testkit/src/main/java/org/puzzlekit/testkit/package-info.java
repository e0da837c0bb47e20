/** A format's test class extends {@link org.puzzlekit.testkit.FormatContract}. */
@NullMarked
package org.puzzlekit.testkit;

import org.jspecify.annotations.NullMarked;
