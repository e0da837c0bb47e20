/** The subcommands: options in, a library call, text out. */
@NullMarked
package org.puzzlekit.cli.commands;

import org.jspecify.annotations.NullMarked;
