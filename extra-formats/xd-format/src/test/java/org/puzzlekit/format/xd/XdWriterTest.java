package org.puzzlekit.format.xd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.format.xd.XdFiles.losses;
import static org.puzzlekit.format.xd.XdFiles.read;
import static org.puzzlekit.format.xd.XdFiles.write;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.model.crossword.Side;
import org.puzzlekit.testkit.Differences;

class XdWriterTest {
  private static final Grid GRID = Grid.of("CAT", "O#O");

  private static Crossword withAcross(Clue clue) {
    return Crossword.builder(GRID)
        .clueLists(List.of(ClueList.of(Direction.ACROSS, List.of(clue))))
        .build();
  }

  @Test
  void writesTheReleasedVersionWhereItCan() throws IOException {
    assertThat(write(read(XdFiles.RELEASED))).isEqualTo(XdFiles.RELEASED);
  }

  @Test
  void keepsWhatTheModelLacks() throws IOException {
    Crossword puzzle = read(XdFiles.DIALECT);
    assertThat(write(puzzle))
        .contains(
            "series: Animals",
            "A1 ^Hint: They purr",
            "~ C|ATS ~ CUTS",
            "href: pets.html",
            "<!--",
            "base64,AA}'",
            "## Credits");
    assertThat(read(write(puzzle))).isEqualTo(puzzle);
    assertThat(losses(puzzle)).isEmpty();
    assertThat(losses(Crossword.builder(GRID).attach(puzzle.attachments().get(0)).build()))
        .contains("extras");
  }

  @Test
  void keepsAnyTextAsText() throws IOException {
    List<String> pieces =
        List.of(
            "{", "}", "\\", "/", "*", "~", " ~ ", "^", "\u00a0", ":", "\n", "@", "-", "x", "&",
            "<!--", "-->", "## Grid", "====", "A1. ", "N/A");
    Random random = new Random(4);
    for (int i = 0; i < 3000; i++) {
      Text.Builder builder = Text.builder();
      for (int n = 1 + random.nextInt(6); n > 0; n--) {
        Set<Text.Style> styles =
            Stream.of(Text.Style.values())
                .filter(style -> random.nextInt(12) == 0)
                .collect(Collectors.toSet());
        builder.append(pieces.get(random.nextInt(pieces.size())), styles);
      }
      Text text = builder.build().strip();
      Crossword puzzle =
          Crossword.builder(i % 2 == 0 ? GRID : Grid.of("???", "?#?"))
              .clue(Direction.ACROSS, 1, text)
              .down(1, "a\nb")
              .down(2, "c")
              .metadata(
                  Metadata.builder()
                      .set(Metadata.Field.TITLE, text)
                      .set(Metadata.Field.NOTES, text)
                      .build())
              .build();
      String file = write(puzzle);
      assertThat(Differences.unreported(puzzle, read(file), List.of())).as(file).isEmpty();
    }
  }

  @Test
  void keepsEmptyCluesOfAnUnfilledGridApartFromNotes() throws IOException {
    Crossword puzzle = Crossword.builder(Grid.of("??")).across(1, "").build();
    assertThat(read(write(puzzle))).isEqualTo(puzzle);
  }

  @Test
  void reportsControlCharacters() throws IOException {
    assertThat(losses(Crossword.builder(GRID).across(1, "a\0b").build())).containsExactly("text");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0", "#", ".", "_", "?", "*", "=", ",", "a", "Z", "É", "■", "HEART", "1/2", "1,000"
      })
  void keepsAnswersWithAndWithoutCircles(String answer) throws IOException {
    Grid grid =
        GRID.with(0, 0, cell -> cell.withAnswer(answer).withStyle(CellStyle.CIRCLED))
            .with(1, 0, cell -> cell.withAnswer(answer))
            .with(2, 1, cell -> cell.withAnswer("1"))
            .with(0, 1, cell -> cell.withAnswer("Z").withStyle(CellStyle.CIRCLED));
    String file = write(Crossword.builder(grid).across(1, "Pet").build());
    assertThat(file).contains("Special: circle").doesNotContain("## ");
    assertThat(read(file).grid()).isEqualTo(grid);
    assertThat(XdFiles.reading(file).diagnostics())
        .map(Diagnostic::code)
        .isEqualTo(answer.equals(".") ? List.of("full-stop") : List.of());
  }

  @Test
  void keepsShadingApartFromCircles() throws IOException {
    Grid shaded = GRID.with(0, 0, cell -> cell.withStyle(CellStyle.PLAIN.withShading(true)));
    assertThat(write(Crossword.builder(shaded).build())).contains("Special: shaded");
    Grid both =
        shaded
            .with(1, 0, cell -> cell.withStyle(CellStyle.CIRCLED))
            .with(2, 0, cell -> cell.withStyle(CellStyle.CIRCLED.withShading(true)));
    assertThat(read(write(Crossword.builder(both).build())).grid()).isEqualTo(both);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Pet", "Pet (3)"})
  void writesAnEnumerationOnce(String text) throws IOException {
    Clue clue = GRID.standardEntries().get(0).clue(Text.of(text)).withEnumeration("3");
    assertThat(write(withAcross(clue))).contains("A1. Pet (3) ~ CAT\n");
  }

  @Test
  void numbersABarredGridByItsBars() throws IOException {
    Grid barred =
        Grid.of("ATOM")
            .with(2, 0, cell -> cell.withStyle(CellStyle.PLAIN.withBar(Side.LEFT, true)))
            .withStandardLabels();
    Crossword puzzle = Crossword.builder(barred).across(1, "By").across(2, "Mantra").build();
    assertThat(write(puzzle)).contains("A2. Mantra ~ OM", "bar-left: true");
    assertThat(read(write(puzzle))).isEqualTo(puzzle);
  }

  @Test
  void refusesFreeFormEntries() {
    Clue bent = Clue.of("1", Text.of("Bent"), List.of(new Position(1, 0), new Position(0, 0)));
    assertThatThrownBy(() -> write(withAcross(bent))).hasMessageContaining("standard numbering");
  }
}
