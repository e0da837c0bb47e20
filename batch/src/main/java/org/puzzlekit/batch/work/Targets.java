package org.puzzlekit.batch.work;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Format;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.Puzzle;

/**
 * Chooses the format that a puzzle is written in.
 *
 * @param listed the formats that the user chose; empty to let a puzzle keep its own
 * @param preferred the formats that transforms ask for, which count unless some are listed
 */
public record Targets(List<WritableFormat> listed, List<WritableFormat> preferred) {
  @Nullable WritableFormat choose(Puzzle puzzle, ReadableFormat own, PuzzleKit kit) {
    for (WritableFormat format : listed.isEmpty() ? preferred : listed) {
      if (format.info().kinds().contains(puzzle.kind())) {
        return format;
      }
    }
    if (!listed.isEmpty()) {
      return null;
    }
    if (!own.info().isRendering()) {
      return own instanceof WritableFormat writable ? writable : null;
    }
    // A puzzle made from a picture would be lost in another picture.
    for (Format format : kit.formats()) {
      FormatInfo info = format.info();
      if (format instanceof WritableFormat writable
          && !info.isRendering()
          && info.kinds().contains(puzzle.kind())
          && info.features().containsAll(puzzle.features())) {
        return writable;
      }
    }
    return null;
  }

  /** Ends an item for which {@link #choose} found no format. */
  void reject(Item item, Puzzle puzzle, ReadableFormat own) {
    if (listed.isEmpty()) {
      item.fail("refused", own.info().id() + " cannot be written; name a format to convert to");
    } else {
      String ids =
          listed.stream().map(format -> format.info().id()).collect(Collectors.joining(" or "));
      item.skip("other-kind", "a " + puzzle.kind() + " cannot be written as " + ids);
    }
  }
}
