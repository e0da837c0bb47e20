package org.puzzlekit.batch.work;

import java.util.Optional;
import org.puzzlekit.api.Reading;

/** Something that is done to each puzzle between reading and writing. Thread-safe. */
public interface PuzzleStep {
  /** The reading with the changed puzzle and any findings; a failed reading is passed on. */
  Reading apply(Reading reading, Item item);

  /** Why puzzles of this kind are skipped, if they are. */
  default Optional<String> obstacle(String kind) {
    return Optional.empty();
  }
}
