package org.puzzlekit.batch.work;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Kinds;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Puzzle;

/**
 * Solves each puzzle through its kind's plugin, and passes it on with its first solution.
 *
 * @param writes whether the puzzle is then written, so that replacing its answers loses them
 */
public record SolveStep(PuzzleKit kit, Duration timeout, boolean writes) implements PuzzleStep {
  private static final TransformInfo INFO = TransformInfo.of("solve", "Fills in the answers.");

  @Override
  public boolean replaces(String key) {
    return key.equals("difficulty");
  }

  @Override
  public Optional<String> obstacle(String kind) {
    return kit.kinds().missing(Kinds.Part.SOLVE, kind);
  }

  @Override
  public Reading apply(Reading reading, Item item) {
    Transform solving =
        new Transform() {
          @Override
          public TransformInfo info() {
            return INFO;
          }

          @Override
          public Puzzle apply(Puzzle puzzle, TransformContext context) throws FormatException {
            return solve(puzzle, context, item);
          }
        };
    return kit.bind(solving, Map.of()).apply(reading);
  }

  private Puzzle solve(Puzzle puzzle, TransformContext context, Item item) throws FormatException {
    SolveResult result = kit.kinds().solve(puzzle, timeout);
    result.facts().forEach(context::fact);
    context.fact("verdict", result.verdict().toString());
    if (!result.fault().isEmpty()) {
      context.fact("fault", result.fault());
    }
    if (result.verdict() == SolveResult.Verdict.TIMEOUT) {
      context.fact("shortOf", List.copyOf(result.shortOf()));
      // Other puzzles may have held the memory, so this one is tried again alone.
      item.ranOutOfMemory = !result.shortOf().contains(SolveResult.Resource.TIME);
    }
    item.solved = result;
    Puzzle solved = result.solutions().isEmpty() ? puzzle : result.solutions().get(0);
    boolean sameAnswers =
        puzzle.answersDigest().isPresent()
            ? puzzle.answersDigest().equals(solved.answersDigest())
            : puzzle.equals(solved);
    if (writes && !sameAnswers) {
      for (Feature feature : puzzle.features()) {
        if (feature.isAnswers()) {
          context.loss(
              feature.code(),
              Fingerprint.describe(feature)
                  + " in the file is replaced by one that meets the clues");
        }
      }
    }
    return solved;
  }
}
