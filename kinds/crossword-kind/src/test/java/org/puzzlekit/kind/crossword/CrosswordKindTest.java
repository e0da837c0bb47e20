package org.puzzlekit.kind.crossword;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.ClueList;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.testkit.KindContract;

class CrosswordKindTest extends KindContract {
  @Override
  protected String kind() {
    return Crossword.KIND;
  }

  @Override
  protected List<Puzzle> puzzles() {
    return List.of(checkered(21), checkered(35));
  }

  /** Entries of three cells, so that numbers of three digits stand side by side. */
  private static Crossword checkered(int side) {
    String[] rows = new String[side];
    Arrays.setAll(
        rows, y -> (y % 4 == 3 ? "#".repeat(side) : "ABC#".repeat(side)).substring(0, side));
    Grid grid =
        Grid.of(rows)
            .with(1, 1, cell -> cell.withAnswer("日本").withStyle(CellStyle.CIRCLED))
            .with(2, 1, cell -> cell.withAnswer("日本"))
            .with(1, 2, cell -> cell.withStyle(CellStyle.CIRCLED));
    return Crossword.builder(grid)
        .across(
            1,
            "A clue that goes on for so long that it cannot possibly stay on a single line of the screen")
        .build();
  }

  private static String show(Crossword puzzle, boolean solution) {
    Screen screen = new Screen(80, false);
    new CrosswordKind().show(puzzle, solution, screen);
    return screen.toString();
  }

  @Test
  void aSundayFitsEightyColumnsInOnePieceWithEveryNumber() {
    Crossword sunday = checkered(21);
    String text = show(sunday, true);
    String grid = text.substring(0, text.indexOf('*', text.indexOf('┘')));
    List<String> numbers =
        Pattern.compile("\\d+").matcher(grid).results().map(MatchResult::group).toList();
    assertThat(numbers)
        .hasSizeGreaterThan(100)
        .containsExactlyInAnyOrderElementsOf(
            sunday.grid().cells().stream()
                .map(Cell::label)
                .filter(label -> !label.isEmpty())
                .toList());
    assertThat(text)
        .doesNotContain("Columns")
        .contains("│ A│○B│ C│██│", "○ marks a circled cell.", "* row 2, column 2: 日本");
  }

  @Test
  void cornerTextsAreListedUnderTheGrid() {
    CellStyle starred = CellStyle.PLAIN.withCaption(CellStyle.Anchor.TOP_RIGHT, "★");
    Grid grid = Grid.of("AB", "CD").with(1, 0, cell -> cell.withStyle(starred));
    assertThat(show(Crossword.builder(grid).build(), false))
        .endsWith("┘\nCorner texts: ★ in row 1, column 2\n");
  }

  @Test
  void aWiderGridComesInParts() {
    assertThat(show(checkered(35), false)).contains("Columns 1 to 18\n", "Columns 19 to 35\n");
  }

  @Test
  void cluesWrapBetweenWordsUnderTheirFirstWord() {
    assertThat(show(checkered(21), false))
        .endsWith(
            "   1  A clue that goes on for so long that it cannot possibly stay on a single\n      line of the screen\n");
  }

  @Test
  void anAcrosticListsTheCellsOfScatteredAnswersAndHidesItsStandInClue() {
    Grid grid =
        Grid.of(
            3,
            1,
            List.of(
                Cell.of("A").withLabel("1"),
                Cell.BLOCK.withStyle(CellStyle.PLAIN.withBackground(Rgb.WHITE)),
                Cell.of("T").withLabel("2")));
    List<Position> cells = List.of(new Position(2, 0), new Position(0, 0));
    Crossword acrostic =
        Crossword.builder(grid)
            .acrostic(true)
            .clueLists(
                List.of(
                    ClueList.of(
                        Direction.OTHER,
                        List.of(
                            Clue.of("A", Text.of("Thanks"), cells),
                            Clue.of("", Text.of("[QUOTE]"), cells)))))
            .build();
    assertThat(show(acrostic, false))
        .endsWith("   A  Thanks\n      Cells: 2 1\n")
        .doesNotContain("QUOTE", "█");
  }

  @Test
  void aWideAcrosticsQuotationIsWrappedAndItsAnswersListTheirCells() {
    List<Cell> cells = new ArrayList<>(Collections.nCopies(60, Cell.ABSENT));
    IntStream.range(0, 30).forEach(i -> cells.set(i, Cell.of("Q").withLabel("" + (i + 1))));
    cells.set(30, Cell.of("A").withGiven("A"));
    cells.set(31, cells.get(29));
    Clue clue = Clue.of("A", Text.of("Line"), List.of(new Position(1, 1)));
    Crossword acrostic =
        Crossword.builder(Grid.of(30, 2, cells))
            .acrostic(true)
            .clueLists(List.of(ClueList.of(Direction.OTHER, List.of(clue))))
            .build();
    assertThat(show(acrostic, true))
        .contains("│18 │19 │\n", "\n│20 │21 │")
        .doesNotContain("Columns")
        .endsWith("Cells: 30  [Q]\n");
  }
}
