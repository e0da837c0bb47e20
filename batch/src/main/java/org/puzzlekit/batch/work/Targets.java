package org.puzzlekit.batch.work;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
      reject(item, puzzle, own, kit);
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
    // A puzzle made from a picture would be lost in another picture.
    if (own instanceof WritableFormat writable && !own.info().isRendering()) {
      return writable;
    }
    List<WritableFormat> writers =
        kit.formats().stream()
            .filter(WritableFormat.class::isInstance)
            .map(WritableFormat.class::cast)
            .filter(
                format ->
                    !format.info().isRendering() && format.info().kinds().contains(puzzle.kind()))
            .toList();
    return Stream.concat(
            writers.stream().filter(format -> format.info().isDefaultTarget()),
            writers.stream()
                .filter(format -> format.info().features().containsAll(puzzle.features())))
        .findFirst()
        .orElse(null);
  }

  private void reject(Item item, Puzzle puzzle, ReadableFormat own, PuzzleKit kit) {
    if (listed.isEmpty()) {
      List<WritableFormat> able =
          kit.formats().stream()
              .filter(
                  format ->
                      format instanceof WritableFormat
                          && kit.kindsOf(format).contains(puzzle.kind()))
              .map(WritableFormat.class::cast)
              .toList();
      item.fail(
          "refused",
          own.info().id()
              + " cannot be written; "
              + (able.isEmpty()
                  ? "no format writes a " + puzzle.kind()
                  : "name a format to convert to: " + idsOf(able)));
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
