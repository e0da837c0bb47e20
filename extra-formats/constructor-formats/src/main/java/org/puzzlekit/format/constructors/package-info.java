/** The files that crossword constructors type or save: Across Lite text, CrossFire and XPF. */
@NullMarked
package org.puzzlekit.format.constructors;

import org.jspecify.annotations.NullMarked;
