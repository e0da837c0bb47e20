package org.puzzlekit.batch;

/** What to do about an output file that is there already. */
public enum IfExists {
  /** Fail the puzzle, or the whole batch if the output is one file or archive. */
  FAIL,
  /** Replace the file once the new one is whole. */
  REPLACE,
  /** Keep the file and skip the puzzle, which resumes a batch that was stopped. */
  SKIP
}
