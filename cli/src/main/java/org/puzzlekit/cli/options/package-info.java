/** The groups of options that several commands share. */
@NullMarked
package org.puzzlekit.cli.options;

import org.jspecify.annotations.NullMarked;
