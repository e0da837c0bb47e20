package org.puzzlekit.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opentest4j.TestAbortedException;
import org.puzzlekit.api.CheckableKind;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.DrawableKind;
import org.puzzlekit.api.Kinds;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ShowableKind;
import org.puzzlekit.api.SolvableKind;
import org.puzzlekit.api.kind.DrawOptions;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.api.kind.SolveResult;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** Each deliberately faulty support must fail the test that is meant for its fault. */
class KindContractBitesTest {
  enum Fault {
    NONE,
    DRAWS_OUTSIDE,
    DRAWS_BY_CHANCE,
    GIVES_ANSWERS_AWAY,
    SHOWS_TOO_WIDE,
    BAD_CODE,
    WRONG_VERDICT,
    DROPS_THE_TITLE,
    GUESSES_WITHOUT_TIME
  }

  /** A puzzle whose one solution is to be marked as solved. */
  private record Dot(boolean solved, Metadata metadata) implements Puzzle {
    @Override
    public String kind() {
      return "dot";
    }

    @Override
    public Dot withMetadata(Metadata changed) {
      return new Dot(solved, changed);
    }

    @Override
    public int width() {
      return 1;
    }

    @Override
    public int height() {
      return 1;
    }

    @Override
    public String id() {
      return "d07";
    }

    @Override
    public Set<Feature> features() {
      return solved ? Set.of(Feature.answers("solution", "the solution")) : Set.of();
    }
  }

  private record DotKind(Fault fault, AtomicInteger calls)
      implements DrawableKind, ShowableKind, CheckableKind, SolvableKind {
    @Override
    public String kind() {
      return "dot";
    }

    @Override
    public Drawing draw(Puzzle puzzle, DrawOptions options, Context context) {
      return Drawing.builder(
              1,
              1,
              canvas ->
                  canvas.ring(
                      0.5,
                      0.5,
                      fault == Fault.DRAWS_OUTSIDE ? 2 : 0.4,
                      0.1,
                      new Rgb(fault == Fault.DRAWS_BY_CHANCE ? calls.incrementAndGet() : 0)))
          .solved(fault == Fault.GIVES_ANSWERS_AWAY)
          .build();
    }

    @Override
    public void show(Puzzle puzzle, boolean solution, Screen screen) {
      screen.println(".".repeat(fault == Fault.SHOWS_TOO_WIDE ? 81 : 1));
    }

    @Override
    public List<Flaw> check(Puzzle puzzle, Duration timeout) {
      return List.of(Flaw.of(fault == Fault.BAD_CODE ? "Too easy" : "too-easy", "it is a dot", ""));
    }

    @Override
    public SolveResult solve(Puzzle puzzle, Duration timeout) {
      boolean none =
          fault == Fault.WRONG_VERDICT
              || (fault == Fault.GUESSES_WITHOUT_TIME && timeout.toMillis() == 0);
      return SolveResult.of(
          none
              ? List.of()
              : List.of(
                  new Dot(
                      true, fault == Fault.DROPS_THE_TITLE ? Metadata.EMPTY : puzzle.metadata())));
    }
  }

  private static List<String> failingTests(PuzzleKit kit) throws IllegalAccessException {
    KindContract contract =
        new KindContract() {
          @Override
          protected String kind() {
            return "dot";
          }

          @Override
          protected PuzzleKit kit() {
            return kit;
          }

          @Override
          protected Map<Puzzle, SolveResult.Verdict> verdicts() {
            return Map.of(new Dot(false, Metadata.EMPTY), SolveResult.Verdict.UNIQUE);
          }
        };
    List<String> failing = new ArrayList<>();
    for (Method method : KindContract.class.getDeclaredMethods()) {
      try {
        if (method.isAnnotationPresent(Test.class)) {
          method.invoke(contract);
        }
      } catch (InvocationTargetException e) {
        if (!(e.getCause() instanceof TestAbortedException)) {
          failing.add(method.getName());
        }
      }
    }
    return failing;
  }

  private static PuzzleKit kitWith(Fault fault) {
    return PuzzleKit.builder().addKind(new DotKind(fault, new AtomicInteger())).build();
  }

  @Test
  void soundSupportPasses() throws IllegalAccessException {
    assertThat(failingTests(kitWith(Fault.NONE))).isEmpty();
  }

  @Test
  void undiscoveredSupportFails() throws IllegalAccessException {
    assertThat(failingTests(PuzzleKit.builder().build())).containsExactly("isDiscovered");
  }

  @ParameterizedTest
  @CsvSource({
    "DRAWS_OUTSIDE, drawsWithinItsCellsAndTheSameEachTime",
    "DRAWS_BY_CHANCE, drawsWithinItsCellsAndTheSameEachTime",
    "DRAWS_BY_CHANCE, worksOnManyThreadsAtOnce",
    "GIVES_ANSWERS_AWAY, drawsWithinItsCellsAndTheSameEachTime",
    "SHOWS_TOO_WIDE, showsWholeLinesThatFitTheScreen",
    "BAD_CODE, checksGiveProperFlaws",
    "WRONG_VERDICT, givesTheKnownVerdicts",
    "DROPS_THE_TITLE, aSolutionIsTheSamePuzzleWithItsAnswers",
    "GUESSES_WITHOUT_TIME, givesUpRatherThanGuessWhenTimeIsShort"
  })
  void faultySupportFails(Fault fault, String test) throws IllegalAccessException {
    assertThat(failingTests(kitWith(fault))).contains(test);
  }

  @Test
  void aSolutionOfAnotherPuzzleIsThePluginsFault() {
    Kinds kinds =
        PuzzleKit.builder()
            .addKind(
                new SolvableKind() {
                  @Override
                  public String kind() {
                    return "dot";
                  }

                  @Override
                  public SolveResult solve(Puzzle puzzle, Duration timeout) {
                    return SolveResult.of(List.of(Nonogram.builder(Picture.of("#")).build()));
                  }
                })
            .build()
            .kinds();
    assertThatThrownBy(() -> kinds.solve(new Dot(false, Metadata.EMPTY), Duration.ofSeconds(1)))
        .hasMessageContainingAll("the dot plugin", "failed to solve", "another id");
  }
}
