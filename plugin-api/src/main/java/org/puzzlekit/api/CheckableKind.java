package org.puzzlekit.api;

import java.time.Duration;
import java.util.List;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.Puzzle;

/** Support that tells a setter whether a puzzle of some kind is fit to publish. */
public interface CheckableKind extends KindSupport {
  /**
   * What a setter would want to mend, beyond the {@link Puzzle#flaws} that every reading reports.
   *
   * @param timeout how long a check that has to search may take
   */
  List<Flaw> check(Puzzle puzzle, Duration timeout);
}
