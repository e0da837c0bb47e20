package org.puzzlekit.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.KindSupport;
import org.puzzlekit.api.Kinds;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.kind.ClueAndAnswer;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.nonogram.Nonogram;

/**
 * The tests that the support for a kind must pass. Extend it and name the kind. The contract brings
 * its own crosswords and nonograms, but needs {@link #puzzles} of any other kind. Tests of a part
 * that the kind lacks are skipped.
 */
public abstract class KindContract {
  private static final int SEED = 20_240_229;
  private static final int RANDOM_PUZZLES = 30;
  private static final Duration AMPLE_TIME = Duration.ofSeconds(30);

  /** For subclasses, which JUnit instantiates. */
  protected KindContract() {}

  /** The kind under test. */
  protected abstract String kind();

  /** Puzzles of the kind: with and without answers, and one as large as is usual. */
  protected List<Puzzle> puzzles() {
    return List.of();
  }

  /** Puzzles whose verdict is known. A kind that solves must give at least one. */
  protected Map<Puzzle, SolveResult.Verdict> verdicts() {
    return Map.of();
  }

  /** Where the support is looked for; by default, among the services on the test's class path. */
  protected PuzzleKit kit() {
    return PuzzleKit.discover();
  }

  @Test
  final void isDiscovered() {
    PuzzleKit kit = kit();
    assertEquals(List.of(), kit.loadingProblems());
    assertTrue(
        Stream.of(Kinds.Part.values()).anyMatch(part -> kit.kinds().with(part).contains(kind())),
        "nothing supports the kind \""
            + kind()
            + "\"; is its class listed in META-INF/services/"
            + KindSupport.class.getName()
            + "?");
  }

  @Test
  final void drawsWithinItsCellsAndTheSameEachTime() throws IOException {
    PuzzleKit kit = kitThatCan(Kinds.Part.DRAW);
    for (Puzzle puzzle : allPuzzles()) {
      for (boolean solution : new boolean[] {false, true}) {
        Drawing drawing = RecordingCanvas.draw(kit, puzzle, solution);
        List<String> painted = RecordingCanvas.paint(drawing);
        assertFalse(painted.isEmpty(), () -> "nothing is painted for " + puzzle);
        assertEquals(painted, RecordingCanvas.paint(drawing), "a second painting");
        assertEquals(
            painted,
            RecordingCanvas.paint(RecordingCanvas.draw(kit, puzzle, solution)),
            "a second drawing");
        assertFalse(
            drawing.isSolved() && !solution, () -> "it gives away the answers of " + puzzle);
      }
    }
  }

  @Test
  final void showsWholeLinesThatFitTheScreen() throws IOException {
    Kinds kinds = kitThatCan(Kinds.Part.SHOW).kinds();
    for (Puzzle puzzle : allPuzzles()) {
      for (int width : new int[] {Screen.LEAST_WIDTH, 80}) {
        for (boolean solution : new boolean[] {false, true}) {
          Screen screen = new Screen(width, false);
          kinds.show(puzzle, solution, screen);
          assertFits(screen);
        }
      }
    }
  }

  @Test
  final void checksGiveProperFlaws() throws IOException {
    Kinds kinds = kitThatCan(Kinds.Part.CHECK).kinds();
    for (Puzzle puzzle : allPuzzles()) {
      for (Flaw flaw : kinds.check(puzzle, AMPLE_TIME)) {
        assertTrue(
            flaw.code().matches("[a-z][a-z0-9-]*"),
            "the code \"" + flaw.code() + "\" must be lower case, with hyphens");
        assertFalse(flaw.message().isBlank(), "the flaw " + flaw.code() + " has no message");
      }
    }
  }

  @Test
  final void givesSomethingToSearch() throws IOException {
    Kinds kinds = kitThatCan(Kinds.Part.SEARCH).kinds();
    boolean hasText = false;
    for (Puzzle puzzle : allPuzzles()) {
      for (ClueAndAnswer found : kinds.cluesAndAnswers(puzzle)) {
        hasText |= !(found.clue() + found.answer()).isBlank();
      }
    }
    assertTrue(hasText, "no puzzle gives a clue or an answer");
  }

  @Test
  final void givesTheKnownVerdicts() throws IOException {
    Kinds kinds = kitThatCan(Kinds.Part.SOLVE).kinds();
    assertFalse(verdicts().isEmpty(), "override verdicts() to give puzzles whose verdict is known");
    for (Map.Entry<Puzzle, SolveResult.Verdict> known : verdicts().entrySet()) {
      assertEquals(
          known.getValue(),
          kinds.solve(known.getKey(), AMPLE_TIME).verdict(),
          () -> "the verdict on " + known.getKey());
    }
  }

  @Test
  final void aSolutionIsTheSamePuzzleWithItsAnswers() throws IOException {
    Kinds kinds = kitThatCan(Kinds.Part.SOLVE).kinds();
    for (Puzzle sample : allPuzzles()) {
      Puzzle puzzle = sample.withMetadata(Metadata.builder().title("A title").build());
      SolveResult result = kinds.solve(puzzle, AMPLE_TIME);
      assertEquals(
          result.solutions().size(),
          Set.copyOf(result.solutions()).size(),
          "the number of solutions that differ");
      for (Puzzle solved : result.solutions()) {
        assertEquals(puzzle.id(), solved.id(), "the id of a solution");
        assertEquals(puzzle.metadata(), solved.metadata(), "the metadata of a solution");
        assertTrue(
            solved.features().stream().anyMatch(Feature::isAnswers),
            "a solution must have a feature made by Feature.answers, or a format could drop it unreported");
        SolveResult again = kinds.solve(solved, AMPLE_TIME);
        assertEquals(
            result.verdict(), again.verdict(), "the verdict once the answers are filled in");
        assertEquals(
            solved,
            again.solutions().get(0),
            "the first solution of a puzzle whose answers are right");
      }
      if (!result.solutions().isEmpty() && kinds.with(Kinds.Part.SHOW).contains(kind())) {
        Screen screen = new Screen(80, false);
        kinds.showSolutions(result, screen);
        assertFits(screen);
      }
    }
  }

  @Test
  final void givesUpRatherThanGuessWhenTimeIsShort() {
    Kinds kinds = kitThatCan(Kinds.Part.SOLVE).kinds();
    assertTimeoutPreemptively(
        Duration.ofMinutes(2),
        () -> {
          for (Map.Entry<Puzzle, SolveResult.Verdict> known : verdicts().entrySet()) {
            SolveResult.Verdict hurried =
                kinds.solve(known.getKey(), Duration.ofNanos(1)).verdict();
            assertTrue(
                hurried == known.getValue() || hurried == SolveResult.Verdict.TIMEOUT,
                () -> "without time, the verdict on " + known.getKey() + " is " + hurried);
          }
        },
        "the solver ignores its timeout");
  }

  @Test
  final void worksOnManyThreadsAtOnce() throws Exception {
    PuzzleKit kit = kit();
    List<Callable<Object>> jobs = new ArrayList<>();
    for (Puzzle puzzle : allPuzzles()) {
      for (Kinds.Part part : Kinds.Part.values()) {
        if (kit.kinds().with(part).contains(kind())) {
          jobs.add(() -> resultOf(part, puzzle, kit));
        }
      }
    }
    Concurrency.assertSameResults(jobs, 3);
  }

  private static Object resultOf(Kinds.Part part, Puzzle puzzle, PuzzleKit kit) throws IOException {
    return switch (part) {
      case DRAW -> RecordingCanvas.paint(RecordingCanvas.draw(kit, puzzle, true));
      case SHOW -> {
        Screen screen = new Screen(80, true);
        kit.kinds().show(puzzle, true, screen);
        yield screen.toString();
      }
      case CHECK -> kit.kinds().check(puzzle, AMPLE_TIME).toString();
      case SOLVE -> kit.kinds().solve(puzzle, AMPLE_TIME).verdict();
      case SEARCH -> kit.kinds().cluesAndAnswers(puzzle);
    };
  }

  private static void assertFits(Screen screen) {
    String text = screen.toString();
    assertTrue(text.endsWith("\n"), () -> "the text must end with a whole line: " + text);
    text.lines()
        .forEach(
            line ->
                assertTrue(
                    Screen.widthOf(line) <= screen.width(),
                    () -> "this line is wider than " + screen.width() + " columns: " + line));
  }

  private PuzzleKit kitThatCan(Kinds.Part part) {
    PuzzleKit kit = kit();
    Optional<String> missing = kit.kinds().missing(part, kind());
    assumeTrue(missing.isEmpty(), missing.orElse(""));
    return kit;
  }

  private List<Puzzle> allPuzzles() {
    List<Puzzle> all = new ArrayList<>(puzzles());
    all.addAll(verdicts().keySet());
    all.addAll(Specimens.withEachFeature(kind()).values());
    Random random = new Random(SEED);
    for (int i = 0; i < RANDOM_PUZZLES; i++) {
      if (kind().equals(Crossword.KIND)) {
        all.add(RandomPuzzles.crossword(random));
      } else if (kind().equals(Nonogram.KIND)) {
        all.add(RandomPuzzles.nonogram(random, i % 2 == 0 ? 1 : 5));
      }
    }
    assertFalse(all.isEmpty(), "override puzzles() to give samples of " + kind());
    return all;
  }
}
