package org.puzzlekit.batch.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.puzzlekit.batch.Fixtures.KIT;
import static org.puzzlekit.batch.Fixtures.bytes;
import static org.puzzlekit.batch.Fixtures.non;

import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.batch.input.Piece;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.batch.record.KeyUse;
import org.puzzlekit.batch.select.Selection;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Nonogram;

class WorkStageTest {
  private static final String WITH_GOAL = non(2) + "goal \"11\"\n";

  private static WorkStage stage(
      String target, boolean dedupe, List<UnaryOperator<Reading>> transforms) {
    Targets targets = new Targets(List.of(KIT.writer(target)), List.of(), List.of(), false, null);
    return new WorkStage(
        new WorkSettings(
            KIT,
            Selection.ALL,
            transforms.stream()
                .<PuzzleStep>map(transform -> (reading, item) -> transform.apply(reading))
                .toList(),
            null,
            targets,
            false,
            dedupe,
            false),
        new KeyUse(),
        puzzle -> false,
        true);
  }

  private static Piece piece(String text) {
    return new Piece.Unparsed(
        new Source("a.non", "", "a.non", true, null, 0),
        text.length(),
        false,
        false,
        null,
        () -> {
          List<Reading> readings = new ArrayList<>();
          KIT.readAll(new ByteArrayInputStream(bytes(text)), KIT.reader("non"), readings::add);
          return readings;
        });
  }

  private static Item only(String text, String target) {
    return Iterables.getOnlyElement(stage(target, false, List.of()).apply(piece(text), 0));
  }

  @Test
  void aPieceWithSeveralPuzzlesGivesAnItemForEach() {
    List<Item> items =
        stage("non", false, List.of()).apply(piece(non(1) + "====\nwidth 0\n====\n" + non(2)), 0);
    assertThat(items).extracting(Item::name).containsExactly("a.non#1", "a.non#2", "a.non#3");
    assertThat(items).extracting(item -> item.encoded != null).containsExactly(true, false, true);
  }

  @Test
  void saysWhatWasNotRead() {
    assertThat(only(non(2) + "goal \"1\"\n", "non").unread).contains("a.non:8", "left out");
    Item flawed = only(non(2) + "goal \"10\"\n", "non");
    assertThat(flawed.diagnostics).extracting(Diagnostic::code).containsExactly("goal-mismatch");
    assertThat(flawed.unread).as("a flaw that stays in the puzzle").isNull();
  }

  @Test
  void saysWhenATransformRemovesThePicture() {
    Transform strip =
        new Transform() {
          @Override
          public TransformInfo info() {
            return TransformInfo.of("strip", "Removes the goal.");
          }

          @Override
          public Puzzle apply(Puzzle puzzle, TransformContext context) {
            return ((Nonogram) puzzle).toBuilder().goal(null).build();
          }
        };
    WorkStage stage = stage("non", false, List.of(KIT.bind(strip, Map.of())));
    assertThat(stage.apply(piece(WITH_GOAL), 0).get(0).lostAnswers).contains("removed");
    assertThat(stage.apply(piece(non(2)), 1).get(0).lostAnswers).isNull();
    assertThat(only(WITH_GOAL, "non").lostAnswers).isNull();
  }

  @Test
  void aLikelyDuplicateIsTransformedOnlyOnDemand() {
    AtomicInteger calls = new AtomicInteger();
    WorkStage stage =
        stage(
            "non",
            true,
            List.of(
                reading -> {
                  calls.incrementAndGet();
                  return reading;
                }));
    stage.apply(piece(non(2)), 0);
    Item copy = stage.apply(piece(WITH_GOAL), 1).get(0);
    assertThat(calls).hasValue(1);
    assertThat(copy.transformed.get().encoded).isNotNull();
    assertThat(calls).hasValue(2);
  }
}
