/**
 * The command line: options in, a library call, text out. Its contract is docs/command-line.md, not
 * these classes.
 */
@NullMarked
package org.puzzlekit.cli;

import org.jspecify.annotations.NullMarked;
