package org.puzzlekit.format.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.testkit.FormatContract;

class HtmlFormatTest extends FormatContract {
  @Override
  protected String formatId() {
    return "html";
  }

  @Test
  void aSundayIsSmallAndItsSourceHasNoAnswerAndNoAddress() throws IOException {
    Crossword.Builder sunday =
        Crossword.builder(
            Grid.of(Collections.nCopies(21, "QUIZZICALLYPERPLEXING").toArray(String[]::new)));
    Random random = new Random(1);
    for (int number = 1; number <= 21; number++) {
      sunday.down(
          number,
          random.ints(300, 'a', 'z').mapToObj(Character::toString).collect(Collectors.joining()));
    }
    byte[] page = Pages.of(PuzzleKit.discover(), sunday.build());

    assertThat(page).hasSizeLessThan(100_000);
    assertThat(new String(page, UTF_8).replace("http://www.w3.org/2000/svg", ""))
        .doesNotContain("QUIZ", "\"Q\"", "http:", "https:");
  }
}
