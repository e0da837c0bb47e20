package org.puzzlekit.format.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.testkit.FormatContract;
import org.puzzlekit.testkit.SampleFile;

class ClueListFormatTest extends FormatContract {
  private static final SampleFile BLOCKS = SampleFile.of("clue-list/hook.txt");
  private static final SampleFile JSON = SampleFile.of("clue-list/hook.json");
  private static final SampleFile INI = SampleFile.of("clue-list/hook-ini.txt");

  @Override
  protected String formatId() {
    return "clue-list";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(BLOCKS.bytes(), JSON.bytes(), INI.bytes());
  }

  @Test
  void allThreeFormsGiveTheSamePuzzle() throws IOException {
    String id = Nonogram.builder(Picture.of("###", "#..")).build().id();
    for (SampleFile file : List.of(BLOCKS, BLOCKS.with("\n", " \r\n"), JSON, INI)) {
      assertThat(file.read().puzzle().id()).isEqualTo(id);
      assertThat(file.read().diagnostics()).isEmpty();
    }
  }

  @Test
  void numbersWhoseTotalsDisagreeOrDoNotFitAreNoPuzzle() throws IOException {
    for (String text :
        List.of(
            "3\n2\n\n2\n1\n1\n",
            "5\n5\n\n4\n6\n",
            "1\n\n1\n",
            "0\n0\n\n0\n0\n",
            "{\"rows\": [[1]], \"columns\": [\"a\"]}")) {
      assertThatThrownBy(() -> BLOCKS.with(BLOCKS.text(), text).read())
          .hasMessageContaining("not a puzzle");
    }
  }

  @Test
  void theIniFormHasColoursThatMayBeDeclaredLast() throws IOException {
    Nonogram puzzle =
        INI.with("rows = 3", "rows = 2 1r")
            .with("\"1\"", "1r")
            .with("    1\n", "    1\n[colors]\nr = (0, 128, 255) #\n")
            .read()
            .puzzle(Nonogram.class);
    assertThat(puzzle.isSolvedBy(Picture.of("112", "1.."))).isTrue();
    assertThat(puzzle.palette().displayShade(2)).isEqualTo(new Rgb(0x0080FF));
  }
}
