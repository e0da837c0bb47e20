package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.puzzlekit.cli.SmallFiles.IPUZ;
import static org.puzzlekit.cli.SmallFiles.KIT;
import static org.puzzlekit.cli.SmallFiles.read;
import static org.puzzlekit.cli.SmallFiles.textOf;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;

/**
 * Lists under headings in another language find their entries by those words or by their numbers.
 */
class ForeignHeadingsTest {

  private static final String NUMBERS = "1 0 2 0 0 0 3 0 0";

  /** Lists are given as "heading:1,3 heading:1,2". The grid reads CAT, O#O, WET. */
  private static String ipuz(String numbers, String lists) {
    String clues =
        Stream.of(lists.split(" "))
            .map(
                list ->
                    list.replaceAll("(\\d+)", "[$1, \"Clue\"]")
                        .replaceFirst("(.*):(.*)", "\"$1\": [$2]"))
            .collect(Collectors.joining(", "));
    return IPUZ.substring(0, IPUZ.indexOf("\"clues\""))
            .replace(
                "[[1, 0, 2], [0, \"#\", 0], [3, 0, 0]]",
                "[[%s, %s, %s], [%s, \"#\", %6$s], [%7$s, %8$s, %9$s]]"
                    .formatted((Object[]) numbers.split(" ")))
        + "\"clues\": {"
        + clues
        + "}}";
  }

  private static String jpz(String numbers, String lists) {
    StringBuilder file =
        new StringBuilder(
            "<crossword-compiler><rectangular-puzzle><crossword><grid width='3' height='3'>");
    for (int i = 0; i < 9; i++) {
      String content =
          i == 4
              ? "type='block'"
              : "solution='%s' number='%s'"
                  .formatted("CATO#OWET".charAt(i), numbers.split(" ", -1)[i].replace("0", ""));
      file.append("<cell x='%d' y='%d' %s/>".formatted(i % 3 + 1, i / 3 + 1, content));
    }
    file.append("</grid>");
    Stream.of(lists.split(" "))
        .forEach(
            list ->
                file.append(
                    list.replaceAll("(\\d+),?", "<clue number='$1'>Clue</clue>")
                        .replaceFirst("(.*):(.*)", "<clues><title>$1</title>$2</clues>")));
    return file + "</crossword></rectangular-puzzle></crossword-compiler>";
  }

  private static String answers(Crossword puzzle) {
    return puzzle.clues().stream()
        .map(clue -> clue.cells().isEmpty() ? "-" : puzzle.answerTo(clue))
        .collect(Collectors.joining(" "));
  }

  private static void assertAnswers(String name, String file, String expected) throws IOException {
    Crossword puzzle = read(name, file).puzzle(Crossword.class);
    assertThat(answers(puzzle)).as(name).isEqualTo(expected);
    for (String format : List.of("ipuz", "jpz")) {
      Puzzle copy = read("b." + format, textOf(KIT.encode(puzzle, KIT.writer(format)))).puzzle();
      assertThat(copy.id()).as(name + " as " + format).isEqualTo(puzzle.id());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Quer:1,3 Runter:1,2                 | CAT WET COW TOT
      Quer:1 Runter:1,2                   | CAT COW TOT
      Runter:1 Quer:1,3                   | COW CAT WET
      Runter:2 Quer:3                     | TOT WET
      Quer:1 Runter:1                     | CAT COW
      Across:1,3 Runter:1                 | CAT WET COW
      Quer:1,3,9 Runter:2,1               | CAT WET - TOT COW
      Quer:3 Runter:2 Bonus:3             | WET TOT -
      Across:1,3 Down:1,2 Bonus:3         | CAT WET COW TOT -
      Across:1,3 Down:1,2 Bonus:1,2       | CAT WET COW TOT - -
      Quer:1,3 Bonus:1,2 Runter:2         | CAT WET - - TOT
      Across:1,3 Diagonal_up:2            | CAT WET -
      Rows:1,2                            | - -
      Down:1,2 Questions:1,2              | COW TOT - -
      YUKARIDAN_AŞAĞIYA:1                 | COW
      ΚΑΘΕΤΑ:1                            | COW
      Vertical:1 Horizontal:1             | COW CAT
      SENKRECHT:1                         | COW
      Across:1,3 Down: More:2             | CAT WET TOT
      """)
  void listsFindTheirEntries(String lists, String expected) throws IOException {
    assertAnswers("a.ipuz", ipuz(NUMBERS, lists), expected);
    assertAnswers("a.jpz", jpz(NUMBERS, lists), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Horizontales:1 Verticales:1  |
      Across:1,3 Down:1,2 Bonus:3  |
      Across:1,3 Runter:1,2        | dialect
      Across:1,3 Runter:2          | bad-value
      Clues:1,3,2                   | unplaced-clue
      """)
  void onlyGuessesAndDoubtsDrawAWord(String lists, String code) throws IOException {
    for (Reading reading :
        List.of(read("a.ipuz", ipuz(NUMBERS, lists)), read("a.jpz", jpz(NUMBERS, lists)))) {
      assertThat(reading.diagnostics())
          .map(Diagnostic::code)
          .isEqualTo(Stream.ofNullable(code).toList());
    }
  }

  @Test
  void aSecondSetOfCluesSharesItsDirection() throws IOException {
    assertAnswers(
        "a.ipuz",
        ipuz(NUMBERS, "Down:1,2 Quick:1,2").replace("Quick", "Quick Down"),
        "COW TOT COW TOT");
    assertAnswers(
        "a.ipuz",
        ipuz(NUMBERS, "Across:1,3 Down:1,2 Hard:1,2 Easy:1,3"),
        "CAT WET COW TOT COW TOT CAT WET");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Across:1,2 | unplaced-clue", "Across:1,2,3 | dialect"})
  void anIpuzNumberInsideAnEntryIsDoubtedIfAnEntryHasNoClue(String lists, String code)
      throws IOException {
    assertThat(read("a.ipuz", ipuz(NUMBERS, lists)).diagnostics())
        .map(Diagnostic::code)
        .containsExactly(code);
  }

  @Test
  void anIpuzHeadingMayEndInAColon() throws IOException {
    Crossword puzzle = read("a.ipuz", ipuz(NUMBERS, "Waagerecht::1,3")).puzzle(Crossword.class);
    assertThat(puzzle.clueLists())
        .map(list -> list.direction() + " " + list.heading())
        .containsExactly("ACROSS Waagerecht");
  }

  @Test
  void entriesMayRunLeftwards() throws IOException {
    String numbers = "2 0 1 0 0 0 0 0 3";
    String lists = "למטה:1,2 לרוחב:1,3";
    assertAnswers("a.ipuz", ipuz(numbers, lists), "TOT COW TAC TEW");
    assertAnswers("a.jpz", jpz(numbers, lists), "TOT COW TAC TEW");
  }

  @ParameterizedTest
  @CsvSource({"Runter, WETCOW", "Quer, WETCAT", "Diagonal, WET"})
  void anIpuzLinkMayNameAListByItsHeading(String heading, String answer) throws IOException {
    String link = "{'number': 3, 'continued': [{'number': 1, 'direction': '" + heading + "'}]}";
    String file =
        ipuz(NUMBERS, "Quer:3 Runter:2").replace("[3, \"Clue\"]", link.replace('\'', '"'));
    assertAnswers("a.ipuz", file, answer + " TOT");
    assertAnswers("a.ipuz", file.replace("\"Runter\":", "\"Down:Runter\":"), answer + " TOT");
  }

  @Test
  void anIpuzGridWithoutNumbersGetsThem() throws IOException {
    assertAnswers("a.ipuz", ipuz("0 0 0 0 0 0 0 0 0", "Quer:1,3 Runter:2"), "CAT WET TOT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Quer:1", "Runter:1,2 Quer:7,8", "Across:1 Down:1,2 Quer:3"})
  void aListThatFitsNoOneWayDrawsAWarning(String lists) throws IOException {
    for (Reading reading :
        List.of(read("a.ipuz", ipuz(NUMBERS, lists)), read("a.jpz", jpz(NUMBERS, lists)))) {
      assertThat(reading.diagnostics())
          .filteredOn(found -> found.code().equals("unplaced-clue"))
          .map(Diagnostic::location)
          .containsExactly("Quer");
    }
  }
}
