package org.puzzlekit.batch;

/** What to do about an output file that is there already. */
public enum IfExists {
  /** Fail the puzzle, or the whole batch if the output is one file or archive. */
  FAIL,
  /** Replace the file once the new one is whole, unless that would erase part of an input. */
  REPLACE,
  /**
   * Keep the file, and skip the puzzle if the file holds it, which resumes a batch that was
   * stopped. If not, the puzzle gets another name in a folder, and fails for one file or archive.
   */
  SKIP
}
