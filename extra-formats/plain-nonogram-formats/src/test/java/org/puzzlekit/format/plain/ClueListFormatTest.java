package org.puzzlekit.format.plain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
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

  @Test
  void aDoubtfulSizeIsMentioned() throws IOException {
    assertThat(BLOCKS.with("\n\n", "\n\n\n").read().diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("dialect");
    assertThat(JSON.with("\"rows\"", "\"width\": 9, \"rows\"").read().diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("size-mismatch");
  }

  @Test
  void aTitleDoesNotHideAFileInAFolder() throws IOException {
    PuzzleKit kit = PuzzleKit.discover();
    Map<String, String> files =
        Map.of("a.txt", BLOCKS.text(), "a.nonogram", "<?xml version=\"1.0\"?>\n<FreeNono/>");

    for (Map.Entry<String, String> file : files.entrySet()) {
      byte[] titled = ("My cat\n" + file.getValue()).getBytes(UTF_8);
      assertThat(kit.detect(Probe.of(file.getKey(), titled, false), Confidence.NONE))
          .as(file.getKey())
          .isPresent();
    }
  }
}
