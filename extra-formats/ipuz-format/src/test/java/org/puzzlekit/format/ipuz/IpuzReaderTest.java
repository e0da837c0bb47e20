package org.puzzlekit.format.ipuz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.format.ipuz.IpuzFiles.read;
import static org.puzzlekit.format.ipuz.IpuzFiles.reading;
import static org.puzzlekit.format.ipuz.IpuzFiles.with;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Probe;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;

class IpuzReaderTest {
  private static final Grid BLANK = Grid.of("???", "?#?");
  private static final Grid SOLVED = Grid.of("CAT", "O#O");

  @Test
  void readsDigitsAsAnswersWhereTheFileMeansThem() throws FormatException {
    assertThat(read(with("solution: [['C', '0', 'T'], ['O', '#', ':']]")).grid())
        .isEqualTo(Grid.of("C0T", "O#:"));
    assertThat(read(with("solution: [[1, 7, 2], [8, '#', 9]]")).grid())
        .isEqualTo(Grid.of("172", "8#9"));
    assertThat(read(with("solution: [['C', 0, 'T'], ['O', '#', '0']]")).grid())
        .isEqualTo(Grid.of("C?T", "O#?"));
    assertThat(read(with("solution: [['0', '0', '0'], ['0', '#', '0']]")).grid()).isEqualTo(BLANK);
  }

  @Test
  void readsFullStopsInBothArraysAsBlocks() throws FormatException {
    assertThat(read(with("puzzle: [[1, 0, 2], [0, '.', 0]], solution: ['CAT', 'O.O']")).grid())
        .isEqualTo(SOLVED);
  }

  @Test
  void takesAStyleFromBesideTheAnswer() throws FormatException {
    Grid grid =
        read(with("solution: [[{value: 'C', style: {shapebg: 'circle'}}, 'A', 'T'], 'O#O']"))
            .grid();
    assertThat(grid).isEqualTo(SOLVED.with(0, 0, cell -> cell.withStyle(CellStyle.CIRCLED)));
  }

  @Test
  void theGeneralListGetsNoDirectionFromItsNumbers() throws FormatException {
    assertThat(firstClue("clues: {Clues: [[1, 'x']]}").cells()).isEmpty();
    assertThat(firstClue("clues: {Horizontal: [[1, 'x']]}").cells()).hasSize(3);
  }

  @Test
  void placesBareCluesOnlyIfEachEntryHasOne() throws FormatException {
    assertThat(read(with("clues: {Down: ['Firm', 'Towards']}")).standardClues())
        .extracting(Clue::toString)
        .containsExactly("1. ", "1. Firm", "2. Towards");
    assertThat(firstClue("clues: {Down: ['Firm']}").cells()).isEmpty();
  }

  private static Clue firstClue(String members) throws FormatException {
    return read(with(members)).clueLists().get(0).clues().get(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "empty: ':', puzzle: [[1, ':', 2], [':', '#', ':']]",
        "puzzle: [[1, ':', 2], [':', '#', ' ']]",
        "empty: '0', puzzle: [['1', 0, {cell: '2'}], [{}, '#', '0'],],",
        "block: '*', puzzle: [[1, 0, 2], [0, '*', 0]]",
        "solution: [[1, 0, 2], [0, '#', 0]]",
        "puzzle: [['1', '0', '2'], ['0', '#', '0']], solution: [['1', '0', '2'], ['0', '#', '0']]",
        "kind: 'https://ipuz.org/crossword', clues: {Across: ']'}",
        "puzzle: [[{cell: 1, style: {color: 'FFFFFF', colortext: '000000'}}, {style: {color: ''}}, 2], [0, {cell: '#', style: {color: '#000000'}}, 0]]"
      })
  void readsDialectsOfAnUnfilledGridWithoutComplaint(String members) throws FormatException {
    assertThat(read(with(members)).grid()).isEqualTo(BLANK);
    assertThat(read(with(members)).features()).isEmpty();
    assertThat(reading(with(members)).diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solution: [[{value: 'C', cell: 1}, 'A', 'T'], ['O', null, 'O']]",
        "solution: ['CAT', 'O#O']",
        "kind: ['http://ipuz.org/crossword/diagramless#1'], puzzle: [[1, 2, 3], [4, 0, 0]], solution: ['CAT', 'O#O']",
        "puzzle: [[0, 0, 0], [0, '#', 0]], solution: ['CAT', 'O#O'], clues: {across: [[1, 'Pet']]}"
      })
  void readsDialectsOfASolvedGrid(String members) throws FormatException {
    assertThat(read(with(members)).grid()).isEqualTo(SOLVED);
  }

  @Test
  void takesAnIntegerAsAnAnswerUnlessItIsTheLabel() throws FormatException {
    assertThat(read(with("solution: [[1, 7, 3], ['a', '#', {Across: 'B', Down: 'C'}]]")).grid())
        .isEqualTo(Grid.of("?73", "a#B").with(2, 1, cell -> cell.withDownAnswer("C")));
  }

  @Test
  void readsStylesMetadataAndLinkedClues() throws FormatException {
    Crossword puzzle = read(IpuzFiles.EVERYTHING);
    assertThat(puzzle.metadata().title()).isEqualTo("Cats & co");
    assertThat(puzzle.metadata().get(Metadata.Field.DATE).plain()).isEqualTo("2024-02-29");
    assertThat(puzzle.grid().cell(0, 0))
        .isEqualTo(Cell.of("C").withLabel("1").withGuess("K").withStyle(CellStyle.CIRCLED));
    assertThat(puzzle.grid().cell(0, 1))
        .isEqualTo(
            Cell.of("O")
                .withGiven("O")
                .withStyle(
                    CellStyle.PLAIN
                        .withShading(true)
                        .withCaption(CellStyle.Anchor.TOP_RIGHT, "x")));
    assertThat(puzzle.standardClues())
        .map(Clue::toString)
        .containsExactly("1/2. Plaything (3,3)", "1. Firm", "2. See 1");
    assertThat(puzzle.features())
        .contains(CrosswordFeatures.LINKED_CLUES)
        .doesNotContain(CrosswordFeatures.FREE_ENTRIES);
    assertThat(puzzle.attachments().get(0).contents())
        .contains("the ipuz style key \"dotted\"")
        .noneMatch(content -> content.contains("styles"));
    assertThat(reading(IpuzFiles.EVERYTHING).diagnostics()).isEmpty();
  }

  @Test
  void endsEntriesAtBars() throws FormatException {
    assertThat(
            firstClue(
                    "puzzle: [[1, 0, {cell: 2, style: {barred: 'T, L'}}], [0, '#', 0]], clues: {Across: [[1, 'x']]}")
                .cells())
        .containsExactly(new Position(0, 0), new Position(1, 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Down: [{number: 2, clue: 'x', cells: [[3, 1], [3, 2]]}]",
        "Down: [{number: 2, clue: 'x', cells: [[2, 0], [2, 1]]}]",
        "Down: [{number: 2, clue: 'x', cells: [[9, 9]]}]",
        "Down: [{numbers: [2, 1], clue: 'x'}]",
        "Down: [['2&1', 'x']]",
        "Down: [['2-5', 'x']]",
        "Down: {'2': 'x'}",
        "Down: [{number: 2, clue: 'x', cells: [[3, 1], [3, 2], [1, 1], [1, 2]], continued: [1]}]",
        "Senkrecht: [[1, 'y'], [2, 'x']]"
      })
  void findsTheEntry(String list) throws FormatException {
    assertThat(read(with("clues: {" + list + "}")).standardClues().get(2).text().plain())
        .isEqualTo("x");
  }

  @Test
  void settlesTheOriginOfCellsByTheirNumbers() throws FormatException {
    String file =
        "puzzle: [[0, 0, 0], [0, 7, 0]], clues: {Zones: [{number: N, clue: 'x', cells: [[1, 1]]}]}";
    assertThat(firstClue(file.replace("N", "7")).cells()).containsExactly(new Position(1, 1));
    assertThat(firstClue(file.replace("N", "8")).cells()).containsExactly(new Position(0, 0));
  }

  @Test
  void walksDiagonals() throws FormatException {
    assertThat(
            firstClue("puzzle: [[0, 0, 1], [0, 0, 0]], clues: {'Diagonal Down Left': [[1, 'x']]}")
                .cells())
        .containsExactly(new Position(2, 0), new Position(1, 1));
  }

  @Test
  void leavesFakeAndMisnumberedCluesWithoutCells() throws FormatException {
    assertThat(firstClue("fakeclues: 'true', clues: {Across: [[1, 'x']]}").cells()).isEmpty();
    assertThat(firstClue("fakecluegroups: ['Down'], clues: {Down: [[1, 'x']]}").cells()).isEmpty();
    assertThat(firstClue("clues: {Across: [[9, 'x']]}").cells()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "clues: {Across: [[9, 'x']]} | unplaced-clue | no cell has the number 9",
        "dimensions: {width: 20, height: 2} | size-mismatch | the grid is 3x2",
        "dimensions: {width: 2000000000, height: 2} | limit | grid-side",
        "solution: ['CAT', 'O#'] | size-mismatch | row 2 has 2 cells",
        "solution: ['CAT', 'OXO'] | bad-value | no open cell",
        "puzzle: [[1, 0, 2], [0, 0, 0]], solution: ['CAT', 'O#O'] | bad-value | blocks that the grid lacks",
        "solution: ['CAT', 'O#O'], clues: {Across: [{number: 1, clue: 'x', answer: 'dog'}]} | answer-mismatch | does not fit the C at row 1",
        "title: 'a', title: 'b' | bad-value | twice",
        "title: 'a'} { | trailing-data | after the JSON",
        "kind: ['http://ipuz.org/sudoku#1'] | unsupported | sudoku",
        "kind: ['http://ipuz.org/crossword#1', 'http://ipuz.org/wordsearch#1'] | unsupported | wordsearch",
        "puzzle: 5 | malformed | no grid",
        "title: [} | malformed | invalid JSON"
      })
  void namesTheFault(String members, String code, String message) {
    assertThat(reading(with(members)).diagnostics())
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.code()).isEqualTo(code);
              assertThat(found.message()).contains(message);
              assertThat(found.location()).isNotEmpty();
            });
  }

  @Test
  void refusesDeepNestingAndFloodsOfValues() {
    assertThatThrownBy(() -> read(with("clues: {Down: [" + "'a',".repeat(110_000) + "]}")))
        .hasMessageContaining("too many clues");
    assertThatThrownBy(() -> read(with("x: " + "[".repeat(5000))))
        .hasMessageContaining("nesting-depth=100");
    assertThatThrownBy(() -> read(with("x: [" + "[],".repeat(600_000) + "]")))
        .hasMessageContaining("puzzle-bytes");
  }

  private static Confidence detect(String json) {
    return IpuzDetector.detect(Probe.of("", json.getBytes(UTF_8), false));
  }

  @Test
  void leavesJsonThatOnlyMentionsIpuzAlone() {
    assertThat(
            detect(
                "{\"homepage\": \"http://ipuz.org/v2\", \"a\": {\"kind\": \"http://ipuz.org/crossword\"}}"))
        .isEqualTo(Confidence.NONE);
    assertThat(detect(" {\"kind\": [\"http:\\/\\/ipuz.org\\/crossword#1\"]"))
        .isEqualTo(Confidence.CERTAIN);
  }
}
