package org.puzzlekit.batch.work;

import java.util.Optional;
import org.puzzlekit.api.Reading;

/** Something that is done to each puzzle between reading and writing. Thread-safe. */
public interface PuzzleStep {
  /** The reading with the changed puzzle and any findings; a failed reading is passed on. */
  Reading apply(Reading reading, Item item);

  /** Whether it may put a value of its own under a key that puzzles have anyway. */
  default boolean replaces(String key) {
    return false;
  }

  /** Why puzzles of this kind are skipped, if they are. */
  default Optional<String> obstacle(String kind) {
    return Optional.empty();
  }
}
