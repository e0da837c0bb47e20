package org.puzzlekit.batch.work;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Format;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Puzzle;

/**
 * Chooses the format that a puzzle is written in, and encodes it.
 *
 * @param listed the formats that the user chose; empty to let a puzzle keep its own
 * @param preferred the formats that transforms ask for, which count unless some are listed
 * @param required the features that transforms are there to bring about
 */
public record Targets(
    List<WritableFormat> listed, List<WritableFormat> preferred, List<Feature> required) {
  /** Encodes the item's puzzle, or ends the item if no format takes it. */
  void encode(Item item, Puzzle puzzle, ReadableFormat own, PuzzleKit kit) throws IOException {
    WritableFormat target = choose(puzzle, own, kit);
    if (target == null) {
      reject(item, puzzle, own);
      return;
    }
    for (Feature feature : required) {
      if (!target.info().isRendering()
          && puzzle.features().contains(feature)
          && !target.holds(feature, puzzle)) {
        String advice = preferred.isEmpty() ? "" : "; use " + idsOf(preferred);
        item.fail(
            feature.code(),
            target.info().id() + " cannot hold " + Fingerprint.describe(feature) + advice);
        return;
      }
    }
    item.encoded = kit.encode(puzzle, target);
    item.diagnostics.addAll(item.encoded.diagnostics());
  }

  private @Nullable WritableFormat choose(Puzzle puzzle, ReadableFormat own, PuzzleKit kit) {
    for (WritableFormat format : listed.isEmpty() ? preferred : listed) {
      if (kit.kindsOf(format).contains(puzzle.kind())) {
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

  private void reject(Item item, Puzzle puzzle, ReadableFormat own) {
    if (listed.isEmpty()) {
      item.fail("refused", own.info().id() + " cannot be written; name a format to convert to");
    } else {
      String cause =
          listed.stream().anyMatch(format -> format.info().drawsAnyKind())
              ? ": no plugin can draw it"
              : "";
      item.skip(
          "other-kind", "a " + puzzle.kind() + " cannot be written as " + idsOf(listed) + cause);
    }
  }

  private static String idsOf(List<WritableFormat> formats) {
    return formats.stream().map(format -> format.info().id()).collect(Collectors.joining(" or "));
  }
}
