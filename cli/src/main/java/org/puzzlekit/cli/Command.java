package org.puzzlekit.cli;

import java.io.IOException;

/** A subcommand, with its options parsed into its fields. */
interface Command {
  int OK = 0;
  int FAILED = 1;
  int USAGE = 2;

  /** Returns the exit status. */
  int run(Invocation invocation) throws IOException;
}
