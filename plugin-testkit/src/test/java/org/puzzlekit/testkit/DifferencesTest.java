package org.puzzlekit.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Severity;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.nonogram.Nonogram;

class DifferencesTest {
  @ParameterizedTest
  @ValueSource(strings = {Crossword.KIND, Nonogram.KIND})
  void seesEveryFeatureGoMissing(String kind) {
    Puzzle plain = Specimens.plain(kind).orElseThrow();
    Map<Feature, Puzzle> specimens = new HashMap<>(Specimens.withEachFeature(kind));
    specimens.putAll(Specimens.withEachMetadataFeature(plain));
    specimens.remove(CrosswordFeatures.SOLUTION);
    specimens.forEach(
        (feature, puzzle) -> {
          assertThat(puzzle.features()).contains(feature);
          assertThat(Differences.unreported(puzzle, puzzle, List.of())).isEmpty();
          assertThat(Differences.unreported(puzzle, plain, List.of()))
              .as("%s", feature)
              .isNotEmpty();
        });
  }

  @Test
  void acceptsOnlyTheMatchingLoss() {
    Puzzle plain = Specimens.plain(Crossword.KIND).orElseThrow();
    Puzzle circled = Specimens.withEachFeature(Crossword.KIND).get(CrosswordFeatures.CIRCLES);
    assertThat(
            Differences.unreported(
                circled, plain, List.of(Diagnostic.of(Severity.LOSS, "circles", ""))))
        .isEmpty();
    assertThat(
            Differences.unreported(
                circled,
                plain,
                List.of(
                    Diagnostic.of(Severity.LOSS, "timer", ""),
                    Diagnostic.of(Severity.NOTE, "circles", ""))))
        .hasSize(1);
  }
}
