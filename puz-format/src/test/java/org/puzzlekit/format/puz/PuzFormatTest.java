package org.puzzlekit.format.puz;

import java.io.UncheckedIOException;
import java.util.List;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.testkit.FormatContract;

class PuzFormatTest extends FormatContract {
  @Override
  protected String formatId() {
    return "puz";
  }

  @Override
  protected List<Puzzle> puzzles() {
    try {
      return List.of(LockTest.apply("lock", LockTest.words().bytes(), "4711").puzzle());
    } catch (FormatException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected List<byte[]> files() {
    return PuzReadingTest.soundFiles().map(RawPuz::bytes).toList();
  }
}
