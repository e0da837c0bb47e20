package org.puzzlekit.format.ipuz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.puzzlekit.format.ipuz.IpuzFiles.losses;
import static org.puzzlekit.format.ipuz.IpuzFiles.read;
import static org.puzzlekit.format.ipuz.IpuzFiles.write;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

class IpuzWriterTest {
  private static final Grid GRID = Grid.of("CAT", "O#O");

  @Test
  void writesARowOrAClueALine() throws IOException {
    Crossword puzzle =
        Crossword.builder(GRID)
            .across(1, "Tom & <co> 🙂")
            .down(1, "Firm")
            .down(2, "Towards")
            .metadata(
                Metadata.builder()
                    .copyright("A & B")
                    .set(Metadata.Field.DATE, "2024-02-29")
                    .build())
            .build();
    assertThat(write(puzzle))
        .isEqualTo(
            """
            {
              "version": "http://ipuz.org/v2",
              "kind": ["http://ipuz.org/crossword#1"],
              "copyright": "A & B",
              "date": "02/29/2024",
              "dimensions": {"width": 3, "height": 2},
              "block": "#",
              "empty": 0,
              "puzzle": [
                [1, 0, 2],
                [0, "#", 0]
              ],
              "solution": [
                ["C", "A", "T"],
                ["O", "#", "O"]
              ],
              "clues": {
                "Across": [
                  [1, "Tom &amp; &lt;co&gt; 🙂"]
                ],
                "Down": [
                  [1, "Firm"],
                  [2, "Towards"]
                ]
              }
            }
            """);
  }

  @Test
  void keepsUnknownKeysAtEveryLevelThroughAnEdit() throws IOException {
    Crossword puzzle = read(IpuzFiles.EVERYTHING);
    Crossword edited = puzzle.withMetadata(puzzle.metadata().toBuilder().title("New").build());
    assertThat(write(edited))
        .contains(
            "\"com.example:top\": {\"a\": [1.50, null]}",
            "\"com.example:cell\": 1",
            "\"com.example:value\": true",
            "\"dotted\": \"T\"",
            "\"color\": 2",
            "\"hints\": [\"Look left\"]",
            "\"continued\"",
            "crypticcrossword#1",
            "<a href=",
            "\"checksum\"");
    assertThat(read(write(edited))).isEqualTo(edited);
    assertThat(losses(edited)).isEmpty();
  }

  @Test
  void writesNoAnswersOfALockedPuzzle() throws IOException {
    Crossword locked =
        read(IpuzFiles.EVERYTHING).toBuilder().grid(Grid.of("???", "?#?")).locked(true).build();
    assertThat(write(locked)).doesNotContain("cat toy", "checksum");
    assertThat(read(write(locked)).solution()).isEqualTo(Crossword.Solution.WITHHELD);
    assertThat(losses(locked)).contains("locked-solution", "extras");
  }

  @Test
  void dropsVolatileKeysOnlyAfterAnEdit() throws IOException {
    Crossword puzzle = read(IpuzFiles.with("volatile: {'com.example': '*'}, 'com.example:sum': 4"));
    assertThat(write(puzzle)).contains("com.example:sum");
    assertThat(write(puzzle.toBuilder().grid(GRID).build())).doesNotContain("com.example:sum");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "#", "1", ":", "HEART"})
  void keepsAnswersThatLookLikeMarkers(String answer) throws IOException {
    Grid grid =
        GRID.with(
                0,
                0,
                cell -> cell.withAnswer(answer).withGuess(answer).withStyle(CellStyle.CIRCLED))
            .with(1, 0, cell -> cell.withAnswer("_"))
            .with(2, 0, cell -> cell.withAnswer("■"));
    assertThat(read(write(Crossword.builder(grid).build())).grid()).isEqualTo(grid);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "  padded ",
        "a\nb",
        "<i>raw</i> &amp;",
        "half \ud83d pair",
        "end \ud83d",
        "\u0001"
      })
  void keepsClueTextVerbatim(String text) throws IOException {
    Crossword puzzle = Crossword.builder(GRID).across(1, text).build();
    assertThat(read(write(puzzle))).isEqualTo(puzzle);
  }

  @Test
  void neverLetsANumberMoveAClue() throws IOException {
    List<Position> bent = List.of(new Position(1, 0), new Position(0, 0), new Position(0, 1));
    Crossword puzzle =
        Crossword.builder(GRID)
            .clueLists(
                List.of(
                    ClueList.of(
                        Direction.ACROSS, List.of(Clue.of("1", Text.of("Nowhere"), List.of()))),
                    ClueList.of(Direction.ACROSS, List.of(Clue.of("2", Text.of("Bent"), bent))),
                    ClueList.of(
                        Direction.OTHER,
                        "Down: odd",
                        List.of(Clue.of("1", Text.of("Loose"), List.of())))))
            .build();
    assertThat(read(write(puzzle))).isEqualTo(puzzle);
  }
}
