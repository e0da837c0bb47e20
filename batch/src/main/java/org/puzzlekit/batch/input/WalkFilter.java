package org.puzzlekit.batch.input;

import java.nio.file.Path;

/** Keeps a walk away from the files that its own batch writes. */
public interface WalkFilter {
  enum Verdict {
    READ,
    /** It is no input, and needs no record. */
    PASS_OVER,
    /** The batch has made it, so for the walk it does not exist. */
    OWN_WORK,
    /** It has been read by another path, and may have been replaced since. */
    READ_ALREADY
  }

  WalkFilter NONE = (real, named, folder) -> Verdict.READ;

  /** Is asked once each time that the walk comes to a file or folder. */
  Verdict visit(Path real, boolean named, boolean folder);
}
