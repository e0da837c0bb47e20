package org.puzzlekit.kind.nonogram;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Option;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.solver.Outcome;
import org.puzzlekit.solver.Solver;
import org.puzzlekit.solver.Verdict;

/** Changes a few cells of a nonogram's picture, so that its clues have only that solution. */
public final class Disambiguate implements Transform {
  private static final String CELLS = "changedCells";
  private static final int DEFAULT_SECONDS = 60;
  private static final int MANY_CHANGES = 10;

  private static final Option UNTIL =
      Option.choice(
          "until",
          "Go on until it has one solution (the default), or until line logic alone finds that.",
          "unique",
          "line-logic");
  private static final Option TIMEOUT =
      Option.matching(
          "timeout",
          "Give up on a puzzle after this long (default: " + DEFAULT_SECONDS + ").",
          "SECONDS",
          "(?=.*[1-9])\\d{1,7}(\\.\\d{1,3})?");
  private static final TransformInfo INFO =
      TransformInfo.of(
              "disambiguate", "Change a few cells of nonograms, until each has one solution.")
          .withOptions(UNTIL, TIMEOUT);

  /** For the service loader. */
  public Disambiguate() {}

  @Override
  public TransformInfo info() {
    return INFO;
  }

  @Override
  public Puzzle apply(Puzzle puzzle, TransformContext context) throws FormatException {
    if (!(puzzle instanceof Nonogram nonogram)) {
      context.note(
          "other-kind",
          "a " + puzzle.kind() + " is left as it is; only nonograms are disambiguated",
          "");
      return puzzle;
    }
    String seconds = context.option(TIMEOUT);
    Solver solver =
        Solver.create()
            .withTimeout(
                Duration.ofMillis(
                    Math.round(
                        1000
                            * (seconds.isEmpty()
                                ? DEFAULT_SECONDS
                                : Double.parseDouble(seconds)))));
    Picture before = pictureOf(nonogram, solver);
    Picture after =
        solver
            .disambiguate(before, context.option(UNTIL).equals("line-logic"))
            .orElseThrow(Disambiguate::outOfTime);
    List<Map<String, Integer>> changed = new ArrayList<>();
    for (int y = 0; y < after.height(); y++) {
      for (int x = 0; x < after.width(); x++) {
        if (before.color(x, y) != after.color(x, y)) {
          changed.add(new TreeMap<>(Map.of("row", y + 1, "column", x + 1)));
        }
      }
    }
    context.fact("changed", changed.size());
    if (changed.isEmpty()) {
      return puzzle;
    }
    context.fact(CELLS, changed);
    return withPicture(nonogram, after, changed.size(), context);
  }

  /** The goal, or for a puzzle without one, any solution. */
  private static Picture pictureOf(Nonogram puzzle, Solver solver) throws FormatException {
    if (puzzle.goal().isPresent()) {
      return puzzle
          .goal()
          .filter(puzzle::isSolvedBy)
          .orElseThrow(
              () ->
                  FormatException.refused(
                      "the picture and the clues disagree, so it is not clear which to keep; solve replaces the picture"));
    }
    Outcome outcome = solver.solve(puzzle);
    if (outcome.verdict() == Verdict.NONE) {
      throw FormatException.refused(
          "no picture meets the clues" + outcome.fault().map(fault -> ": " + fault).orElse(""));
    }
    return outcome.solutions().stream().findFirst().orElseThrow(Disambiguate::outOfTime);
  }

  private static FormatException outOfTime() {
    return new FormatException(
        "timeout",
        "no result came within the timeout; raise that, or make the puzzle smaller. A very large one may need more memory too",
        "");
  }

  private static Nonogram withPicture(
      Nonogram puzzle, Picture picture, int changed, Context context) {
    context.loss(
        "goal",
        "the picture is changed in "
            + changed
            + (changed == 1 ? " cell" : " cells")
            + ", and the clues with it");
    long filled = puzzle.rows().stream().flatMap(List::stream).mapToLong(Block::length).sum();
    if (changed > Math.max(MANY_CHANGES, filled / 10)) {
      context.repair(
          "many-changes",
          "so many cells had to change that the picture may be spoilt; thicker lines or a smaller size need fewer",
          "");
    }
    // What a format has kept beside the model, such as further solutions, belongs to the old clues.
    puzzle
        .attachments()
        .forEach(
            attachment ->
                attachment
                    .contents()
                    .forEach(
                        what ->
                            context.loss(
                                "extras", "the changed puzzle is written without " + what)));
    return Nonogram.builder(picture).palette(puzzle.palette()).metadata(puzzle.metadata()).build();
  }

  @Override
  public void show(Puzzle changed, Map<String, Object> facts, Screen screen) {
    if (changed instanceof Nonogram nonogram && facts.get(CELLS) instanceof List<?> cells) {
      Set<?> marked = Set.copyOf(cells);
      SolutionsView.printChanges(
          nonogram, (x, y) -> marked.contains(Map.of("row", y + 1, "column", x + 1)), screen);
    }
  }
}
