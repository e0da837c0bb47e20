package org.puzzlekit.cli.run;

import java.io.IOException;

/** A subcommand, with its options parsed into its fields. */
public interface Command {
  int OK = 0;
  int FAILED = 1;
  int USAGE = 2;

  /** Returns the exit status. */
  int run(Invocation invocation) throws IOException;
}
