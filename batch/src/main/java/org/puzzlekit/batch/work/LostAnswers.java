package org.puzzlekit.batch.work;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Puzzle;

/** Tells whether a puzzle's answers or picture have survived its transforms and its encoding. */
final class LostAnswers {
  private LostAnswers() {}

  /** A clause that says what is gone, or null if nothing is. */
  static @Nullable String find(Reading read, Reading changed, Encoded encoded, PuzzleKit kit)
      throws FormatException {
    if (encoded.format().info().isRendering()) {
      return encoded.format().info().id() + " is only a picture or extract of a puzzle";
    }
    if (read.format().info().isRendering()) {
      return "the puzzle that is made from a picture does not keep that picture";
    }
    List<Diagnostic> ofTransforms =
        changed.diagnostics().subList(read.diagnostics().size(), changed.diagnostics().size());
    for (Diagnostic found : Iterables.concat(ofTransforms, encoded.diagnostics())) {
      if (isCause(found, read.puzzle(), changed.puzzle(), encoded, kit)) {
        return found.message();
      }
    }
    boolean dropped =
        !read.equals(changed) && hasAnswers(read.puzzle()) && !hasAnswers(changed.puzzle());
    return dropped ? "the answers have been removed" : null;
  }

  private static boolean isCause(
      Diagnostic found, Puzzle before, Puzzle after, Encoded encoded, PuzzleKit kit) {
    if (found.severity() == Severity.WARNING) {
      // A transform that doubts its own answers, or a file that could not be read again.
      return found.code().equals("limit") || !before.answersDigest().equals(after.answersDigest());
    } else if (found.severity() != Severity.LOSS) {
      return false;
    } else if (found.code().equals("answers")) {
      // Most such losses only change the letter case.
      return Fingerprint.ofWritten(encoded, kit)
          .map(written -> written.contradicts(new Fingerprint(after, List.of(), kit)))
          .orElse(true);
    }
    return Stream.of(before, after)
            .flatMap(puzzle -> puzzle.features().stream())
            .anyMatch(feature -> feature.isAnswers() && feature.code().equals(found.code()))
        && (hasAnswers(before) || !before.id().equals(after.id()));
  }

  private static boolean hasAnswers(Puzzle puzzle) {
    return puzzle.answersDigest().isPresent()
        || puzzle.features().stream().anyMatch(Feature::isAnswers);
  }
}
