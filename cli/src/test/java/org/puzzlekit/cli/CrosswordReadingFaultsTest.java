package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;

/** Small, ordinary crosswords that are easy to misread. */
class CrosswordReadingFaultsTest {
  private Workspace work;

  @BeforeEach
  void copyFaults(@TempDir Path root) throws IOException {
    work = Workspace.withFaults("reading", root);
  }

  private Crossword read(String name) throws IOException {
    return PuzzleKit.discover().read(work.path(name)).puzzle(Crossword.class);
  }

  /** Converts through each format in turn, and gives the name of the last file. */
  private String through(String name, String... formats) {
    String current = name;
    for (String format : formats) {
      Ran ran = work.run("convert ./" + current + " -o ./" + current + "." + format);
      assertThat(ran.status()).as(ran.err()).isZero();
      current += "." + format;
    }
    return current;
  }

  private Ran convert(String name, String format) {
    return work.run("convert ./" + name + " --to " + format + " -o -");
  }

  private static String answer(Crossword puzzle, Direction direction, int number) {
    return puzzle.answerTo(puzzle.clue(direction, number).orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "linked.jpz, CATWET, '1, 3'",
    "linked-continued.ipuz, CATWET, '1, 3'",
    "linked-cells.ipuz, CATWET, '1, 3'",
    "linked-suffix.ipuz, CATTOT, '1, 2'"
  })
  void aLinkedClueStaysOneClue(String name, String answer, String label) throws IOException {
    for (String file :
        List.of(
            name,
            through(name, "ipuz", "jpz", "xd"),
            through(name, "jpz", "ipuz"),
            through(name, "xd", "jpz"))) {
      Crossword puzzle = read(file);
      assertThat(answer(puzzle, Direction.ACROSS, 1)).as(file).isEqualTo(answer);
      assertThat(puzzle.labelOf(puzzle.standardClues().get(0))).isEqualTo(label);
      assertThat(puzzle.id()).isEqualTo(read(name).id());
    }
    assertThat(convert(name, "csv").out()).contains(answer);
    assertThat(work.run("show --solution ./" + name).out()).contains(label, answer);
    assertThat(convert(name, "puz").err()).contains("clues that cover several entries");
    assertThat(read(through(name, "puz")).id()).isEqualTo(read(name).id());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A1/3. Soggy pet ~ CATWET",
        "A1,A3. Soggy pet ~ CAT",
        "A1. Soggy pet ~ CAT WET",
        "A1. Soggy pet ~ CAT\nA1 ^continued: 3"
      })
  void xdLinksCluesInEachSpelling(String line) throws IOException {
    work.write(
        "a.xd",
        "Title: T\n\n\nCAT\nO#O\nWET\n\n\n"
            + line
            + "\nA3. See 1 ~ WET\n\nD1. Moo ~ COW\nD2. Kid ~ TOT\n");
    assertThat(work.run("hash ./a.xd").err()).isEmpty();
    assertThat(answer(read("a.xd"), Direction.ACROSS, 1)).isEqualTo("CATWET");
    assertThat(read(through("a.xd", "xd"))).isEqualTo(read("a.xd"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "linked.jpz | ` is-link=\"1\"` | `` | CATWET",
        "linked-continued.ipuz | `[3, \"See 1\"]` | `{number: 1, label: 3, clue: 'See 1', continued: [3]}` | CATWET",
        "linked-suffix.ipuz | 1a/2d | 1-2 | CATTOT",
        "linked-cells.ipuz | `\"See 1\"` | `\"See 1\", \"cells\": [[1,1],[2,1],[3,1],[1,3],[2,3],[3,3]]` | CATWET"
      })
  void otherSpellingsOfALinkGoToPuzToo(String name, String from, String to, String answer)
      throws IOException {
    String id = read(name).id();
    String text = new String(work.bytes(name), UTF_8);
    assertThat(text).contains(from);
    work.write(name, text.replace(from, to));
    assertThat(answer(read(name), Direction.ACROSS, 1)).isEqualTo(answer);
    assertThat(read(through(name, "puz")).id()).isEqualTo(id);
  }

  @Test
  void aBareNumberMeansTheEntryWithoutAClueOfItsOwn() throws IOException {
    work.write(
        "a.xd",
        "Title: T\n\n\nCAT\nO#O\nWET\n\n\nA1. Pet ~ CAT\nA3/1. Soggy moo ~ WETCOW\n\nD1. See 3 ~ COW\nD2. Kid ~ TOT\n");
    assertThat(answer(read("a.xd"), Direction.ACROSS, 3)).isEqualTo("WETCOW");
  }

  @Test
  void aListWithUnusableCellsKeepsItsId() throws IOException {
    work.write(
        "a.ipuz", "{puzzle: [[1, 0]], clues: {Quer: [{number: 1, clue: 'x', cells: [[9, 9]]}]}}");
    assertThat(read(through("a.ipuz", "ipuz")).id()).isEqualTo(read("a.ipuz").id());
  }

  @Test
  void hintsAndReferencesGoToIpuzAndBack() throws IOException {
    assertThat(convert("hint-refs.xd", "ipuz").err()).doesNotContain("loss");
    Crossword back = read(through("hint-refs.xd", "ipuz", "xd"));
    Clue clue = back.clue(Direction.ACROSS, 1).orElseThrow();
    assertThat(clue.hints()).containsExactly(Text.of("Purrs"));
    assertThat(clue.references())
        .containsExactly(back.clue(Direction.ACROSS, 3).orElseThrow().cells());
  }

  @Test
  void aCellMayReadOtherwiseDown() throws IOException {
    for (String file :
        List.of("directional-rebus.xd", through("directional-rebus.xd", "ipuz", "xd"))) {
      assertThat(answer(read(file), Direction.ACROSS, 1)).isEqualTo("BAT");
      assertThat(answer(read(file), Direction.DOWN, 1)).isEqualTo("COW");
    }
    assertThat(convert("directional-rebus.xd", "puz").err()).contains("otherwise Down");
  }

  @Test
  void twoCluesForOneEntryComeBack() {
    assertThat(convert("two-clues-one-slot.xd", "xd").out())
        .contains("A1. Flier ~ BAT\nA1. Pet ~ CAT\n", "D1. Moo ~ COW\n");
  }

  @ParameterizedTest
  @CsvSource({
    "rtl-hebrew.ipuz, 1, חול",
    "answers-in-clues.ipuz, 1, CAT",
    "dot-noblocks.xd, 4, AGE",
    "float.ipuz, 1, CAT",
    "libipuz-barred.ipuz, 1, CAT",
    "placeholder-clues.puz, 3, WAY"
  })
  void findsTheAnswer(String name, int across, String answer) throws IOException {
    assertThat(answer(read(name), Direction.ACROSS, across)).isEqualTo(answer);
    assertThat(work.run("hash ./" + name).err()).doesNotContain("warning", "error");
  }

  @Test
  void leftwardEntriesSurviveJpz() throws IOException {
    assertThat(read(through("rtl-hebrew.ipuz", "jpz", "ipuz"))).isEqualTo(read("rtl-hebrew.ipuz"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"puz", "xd", "jpz", "ipuz"})
  void hiddenEnumerationsStayHidden(String format) throws IOException {
    assertThat(
            read(through("hidden-enumerations.ipuz", format))
                .standardClues()
                .get(0)
                .textWithEnumeration())
        .isEqualTo(Text.of("Pet"));
  }

  @Test
  void capitalsAreNotOnlyAscii() throws IOException {
    assertThat(convert("lowercase-umlaut.ipuz", "xd").out()).contains("\nTÜR\n", "~ TÜR");
    work.write("a.xd", "Special: circle\n\n\nTüR\n\n\nA1. Door ~ TÜR\n");
    assertThat(read("a.xd").grid().cell(1, 0)).isEqualTo(Cell.of("Ü").withStyle(CellStyle.CIRCLED));
  }

  @Test
  void theLicenceOfLibipuzIsReadAndWritten() {
    assertThat(convert(through("libipuz-license.ipuz", "xd"), "ipuz").out())
        .contains("\"org.libipuz:license\": \"CC-BY-SA-2.0\"");
  }

  @Test
  void onlyATimerThatRanCounts() throws IOException {
    assertThat(read(through("timer.jpz", "puz", "jpz")).timer().orElseThrow().elapsed())
        .hasSeconds(42);
    assertThat(work.run("convert ./zero-timer.puz --to xd --strict -o -").status()).isZero();
  }

  @Test
  void placeholderCluesAreSetAside() throws IOException {
    assertThat(read("placeholder-clues.puz").clue(Direction.ACROSS, 3).orElseThrow().text().plain())
        .isEqualTo("Route");
    assertThat(work.run("info --json ./placeholder-clues.puz").out())
        .contains("\"note\"", "run of one cell");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "placeholder-clues.puz",
        "scr-tag2.puz",
        "zero-timer.puz",
        "crlf-notes.puz",
        "cp1251.puz"
      })
  void anOddPuzComesBackByteForByte(String name) throws IOException {
    assertThat(work.bytes(through(name, "puz"))).isEqualTo(work.bytes(name));
  }

  @Test
  void aScrambledSolutionWithTheTagForNoneIsLocked() throws IOException {
    assertThat(read("scr-tag2.puz").solution()).isEqualTo(Crossword.Solution.LOCKED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ipuz", "jpz", "xd"})
  void aWindowsLineEndIsOneBreak(String format) throws IOException {
    assertThat(read(through("crlf-notes.puz", format)).metadata().get(Metadata.Field.NOTES).plain())
        .isEqualTo("One\nTwo");
  }

  @Test
  void anotherEncodingIsSuspectedAndCanBeNamed() throws IOException {
    assertThat(work.run("hash ./cp1251.puz").err())
        .contains("warning", "--encoding", "windows-1251");
    assertThat(work.run("convert ./cp1251.puz --encoding windows-1251 -o ./a.puz").status())
        .isZero();
    assertThat(work.run("show ./a.puz").out()).contains("Мурлыка");
  }

  @ParameterizedTest
  @CsvSource({"stray.ipuz, Café crème", "gbk.jpz, 一心一意"})
  void theEncodingIsDecidedForTheWholeFile(String name, String text) {
    assertThat(work.run("show --solution ./" + name).out()).contains(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"crlf-transfer.puz", "utf8-transfer.puz"})
  void aTransferAsTextIsNamed(String name) {
    Ran ran = work.run("info ./" + name);
    assertThat(ran.status()).isEqualTo(1);
    assertThat(ran.err()).contains("transfer as text");
  }

  @Test
  void unknownPartsAreKeptOrReported() {
    assertThat(convert("comment.xd", "xd").out()).contains("<!-- keep me -->");
    Ran creators = work.run("convert ./creators.jpz --to jpz --strict -o -");
    assertThat(creators.out().contains("keep me") || creators.status() == 1).isTrue();
  }

  @Test
  void aSecondPuzzleIsNotNotes() throws IOException {
    assertThat(work.run("hash ./two.xd").err()).contains("two.xd:10", "second puzzle");
    assertThat(read("two.xd").metadata().get(Metadata.Field.NOTES).isEmpty()).isTrue();
    work.write("a.xd", new String(work.bytes("hint-refs.xd"), UTF_8).repeat(2));
    assertThat(work.run("hash ./a.xd").err()).contains("second puzzle");
    assertThat(read("a.xd")).isEqualTo(read("hint-refs.xd"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"titleline.xd", "no-space.xd"})
  void aSlipAboveTheGridDoesNoHarm(String name) throws IOException {
    work.copy(name, "folder/unnamed");
    assertThat(work.titles("folder")).containsExactly("T");
    assertThat(work.run("hash ./" + name).err()).doesNotContain("warning", "error");
  }
}
