/** What the support for a kind of puzzle draws on, prints on and returns. */
@NullMarked
package org.puzzlekit.api.kind;

import org.jspecify.annotations.NullMarked;
