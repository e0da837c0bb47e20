/** What every command runs with: the terminal, the plugins, and the reporting of a batch. */
@NullMarked
package org.puzzlekit.cli.run;

import org.jspecify.annotations.NullMarked;
