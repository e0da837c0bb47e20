package org.puzzlekit.batch.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.batch.record.NameTemplate;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Puzzle;

/**
 * Chooses the formats that a puzzle is written in.
 *
 * @param listed the formats that the user chose; empty to let a puzzle keep its own
 * @param preferred the formats that transforms ask for, which count unless some are listed
 * @param required the features that transforms are there to bring about
 * @param each whether a puzzle is written in all listed formats, not only in the first that takes
 *     it
 * @param name null to name each file after its source
 */
public record Targets(
    List<WritableFormat> listed,
    List<WritableFormat> preferred,
    List<Feature> required,
    boolean each,
    @Nullable NameTemplate name) {

  /** The formats to try, in order. */
  List<WritableFormat> candidates(Puzzle puzzle, ReadableFormat own, PuzzleKit kit) {
    List<WritableFormat> able = new ArrayList<>(1);
    for (WritableFormat format : listed.isEmpty() ? preferred : listed) {
      if (kit.kindsOf(format).contains(puzzle.kind()) && !able.contains(format)) {
        able.add(format);
      }
    }
    return able.isEmpty() && listed.isEmpty()
        ? Stream.ofNullable(byDefault(puzzle, own, kit)).toList()
        : able;
  }

  /** An error if the format would undo what a transform is there for. */
  Optional<Diagnostic> objection(WritableFormat format, Puzzle puzzle) {
    for (Feature feature : required) {
      if (!format.info().isRendering()
          && puzzle.features().contains(feature)
          && !format.holds(feature, puzzle)) {
        String advice = preferred.isEmpty() ? "" : "; use " + idsOf(preferred);
        return Optional.of(
            Diagnostic.of(
                Severity.ERROR,
                feature.code(),
                format.info().id() + " cannot hold " + Fingerprint.describe(feature) + advice));
      }
    }
    return Optional.empty();
  }

  private static @Nullable WritableFormat byDefault(
      Puzzle puzzle, ReadableFormat own, PuzzleKit kit) {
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

  /** An error or a note for a puzzle that has no {@link #candidates}. */
  Diagnostic whyNone(Puzzle puzzle, ReadableFormat own, PuzzleKit kit) {
    if (!listed.isEmpty()) {
      String cause =
          listed.stream().anyMatch(format -> format.info().drawsAnyKind())
              ? ": no plugin can draw it"
              : "";
      return Diagnostic.of(
          Severity.NOTE,
          "other-kind",
          "a " + puzzle.kind() + " cannot be written as " + idsOf(listed) + cause);
    }
    List<WritableFormat> able =
        kit.formats().stream()
            .filter(
                format ->
                    format instanceof WritableFormat && kit.kindsOf(format).contains(puzzle.kind()))
            .map(WritableFormat.class::cast)
            .toList();
    return Diagnostic.of(
        Severity.ERROR,
        "refused",
        own.info().id()
            + " cannot be written; "
            + (able.isEmpty()
                ? "no format writes a " + puzzle.kind()
                : "name a format to convert to: " + idsOf(able)));
  }

  private static String idsOf(List<WritableFormat> formats) {
    return formats.stream().map(format -> format.info().id()).collect(Collectors.joining(" or "));
  }
}
