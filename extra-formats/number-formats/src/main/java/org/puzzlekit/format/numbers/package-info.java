/** The nonogram formats that hold only numbers: .mk, .nin and .cwd. */
@NullMarked
package org.puzzlekit.format.numbers;

import org.jspecify.annotations.NullMarked;
