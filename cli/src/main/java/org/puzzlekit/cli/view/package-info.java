/** Puzzles as text for a terminal. */
@NullMarked
package org.puzzlekit.cli.view;

import org.jspecify.annotations.NullMarked;
