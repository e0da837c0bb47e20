package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.puzzlekit.cli.SmallFiles.IPUZ;
import static org.puzzlekit.cli.SmallFiles.JPZ;
import static org.puzzlekit.cli.SmallFiles.KIT;
import static org.puzzlekit.cli.SmallFiles.XD;
import static org.puzzlekit.cli.SmallFiles.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;

/** Files that stray from their format are read as they are meant, or draw a word. */
class LooseFilesTest {
  private static final String GUARDIAN =
      """
      {"creator": [{"name": "Ann"}, "Bob"], "dimensions": {"cols": 2, "rows": 2}, "entries": [
       {"id": "1-across", "number": 1, "humanNumber": "1, 3", "clue": "Self", "direction": "across", "length": 2,
        "position": {"x": 0, "y": 0}, "separatorLocations": {}, "solution": "ME"},
       {"id": "3-across", "number": 3, "clue": "See 1", "direction": "across", "length": 2,
        "position": {"x": 0, "y": 1}, "solution": "AH"},
       {"id": "1-down", "number": 1, "clue": "Mum", "direction": "down", "length": 2,
        "position": {"x": 0, "y": 0}, "solution": "MA"}]}
      """;
  private static final String XPF =
      "<Puzzles><Puzzle><Grid><Row>CAT</Row></Grid><Clues><Clue Num='1' Dir='Across'>Pet</Clue></Clues></Puzzle></Puzzles>";
  private static final String OLSAK = ": rows\n2\n1\n: columns\n2\n1\n: end\n";

  static Stream<Arguments> firstClues() {
    String twoWay = IPUZ.replace("\"CAT\"", "\"BAT\"");
    return Stream.of(
        arguments(
            "a.xd",
            XD.replace("A1.", "Across\nA1.").replace("D1.", "\nDown\nD1."),
            "Pet CAT, Moo COW"),
        arguments("a.xd", XD.replace("Title: T", "Pets"), "Pet CAT, Moo COW"),
        arguments(
            "a.xd", XD.replace("Pet ~ ", "Pet ~").replace("Moo ~ ", "Moo~ "), "Pet CAT, Moo COW"),
        arguments(
            "a.xd",
            XD.replace("A1. Pet ~ CAT", "1. Both ~ CAT ~ COW").replace("D1. Moo ~ COW\n", ""),
            "Both CAT, Both COW"),
        arguments("a.ipuz", twoWay.replace("\"C\"", "[\"C\", \"B\"]"), "Pet BAT, Moo COW"),
        arguments("a.ipuz", twoWay.replace("\"C\"", "\"B/C\""), "Pet BAT, Moo COW"),
        arguments(
            "a.ipuz",
            twoWay.replace("\"C\"", "{\"across\": \"B\", \"down\": \"C\"}"),
            "Pet BAT, Moo COW"),
        arguments("a.ipuz", IPUZ.replace("\"CAT\"", "\"Cat, wet\""), "Pet CATWET, Moo COW"),
        arguments("a.ipuz", IPUZ.replace("\"CAT\"", "\"CAT DOG\""), "Pet CAT, Moo COW"),
        arguments("a.ipuz", IPUZ.replace("Pet", "The tag <em>"), "The tag <em> CAT, Moo COW"),
        arguments(
            "a.jpz",
            JPZ.replace("\"M\"", "\"W/M\"").replace("\"ME\"", "\"WE\""),
            "Self WE, Mum MA"),
        arguments("a.jpz", JPZ.replace("\"ME\"", "\"ME AH\""), "Self MEAH, Mum MA"),
        arguments("a.jpz", JPZ.replace("Self", "One<p>two</p>"), "One\ntwo ME, Mum MA"),
        arguments("a.json", GUARDIAN, "Self MEAH, Mum MA"),
        arguments(
            "a.xd",
            XD.replace("A1.", "## Waagerecht\nA1.").replace("D1.", "## Senkrecht\nD1."),
            "Pet CAT, Moo COW"),
        arguments("a.xd", XD.replace("D1.", "## Down Clues\nD1."), "Pet CAT, Moo COW"),
        arguments(
            "a.exolve",
            "Exolve-begin\nEXOLVE-WIDTH: 2\nexolve-height: 2\nexolve-Grid:\nME\nAH\nexolve-Across:\n1 Self\nExolve-down:\n1 Mum\nEXOLVE-END\n",
            "Self ME, Mum MA"),
        arguments("a.xpf", XPF.replace("Across", "Waagerecht"), "Pet CAT"),
        arguments(
            "a.ipuz",
            IPUZ.replace(", [3, \"See 1\"]", "").replace("\"CAT\"", "\"CAT WET\""),
            "Pet CATWET, Moo COW"),
        arguments(
            "a.ipuz",
            IPUZ.replace("\"C\"", "\"CH/SH\"").replace("CAT", "CHAT").replace("COW", "SHOW"),
            "Pet CHAT, Moo SHOW"),
        arguments(
            "a.ipuz",
            IPUZ.replace("\"C\", \"A\"", "\"CH\", \"\"").replace("CAT", "chat"),
            "Pet CHAT, Moo CHOW"),
        arguments("a.xd", XD.replace("CAT\nO", "C*T\nO"), "Pet CAT, Moo COW"),
        arguments(
            "a.xd",
            XD.replace("Title: T", "Rebus: 1=B/C")
                .replace("CAT\nO", "1AT\nO")
                .replace("~ CAT", "~ B/CAT"),
            "Pet CAT, Moo COW"),
        arguments(
            "a.xd",
            XD.replace("CAT\nO", "C?T\nO").replace("~ CAT", "~ CAT WET").replace("Damp", "See 1"),
            "Pet CATWET, Moo COW"),
        arguments(
            "a.ipuz",
            IPUZ.replace("\"C\"", "\"ON/OFF\"").replace("CAT", "ONOFFAT").replace("COW", "ONOW"),
            "Pet ON/OFFAT, Moo ONOW"),
        arguments(
            "a.ipuz",
            IPUZ.replace("\"C\"", "\"C/B\"").replace("CAT", "CATWET").replace("COW", "BOW"),
            "Pet CATWET, Moo BOW"),
        arguments(
            "a.ipuz", IPUZ.replace("\"A\"", "\"\"").replace("CAT", "C-T"), "Pet C?T, Moo COW"),
        arguments(
            "a.ipuz",
            IPUZ.replace("\"C\", \"A\", \"T\"", "\"\", \"\", \"\"")
                .replace("CAT", "किताब")
                .replace("COW", ""),
            "Pet किताब, Moo किOW"),
        arguments(
            "a.jpz",
            JPZ.replaceAll("<word [^>]*>| word=\"\\d\"", "")
                .replace("Across", "Senkrecht")
                .replace("Down", "Waagerecht")
                .replace("\"3\">See", "\"2\">See"),
            "Self MA, Mum ME"),
        arguments(
            "a.jpz",
            JPZ.replaceAll("<word [^>]*>| word=\"\\d\"", "")
                .replace("Across", "Waagerecht")
                .replace("Down", "Senkrecht")
                .replace(
                    "Mum</clue></clues>",
                    "Mum</clue><clue number=\"2\">What</clue></clues><clues><title>Bonus</title><clue>None</clue></clues>"),
            "Self ME, Mum MA, None "),
        arguments(
            "a.txt",
            "<ACROSS PUZZLE>\n<GRID>\nCAT\nO.O\nWET\n<ACROSS>\nPet\n-\n-\nDamp\n<DOWN>\nMoo\nKid\n",
            "Pet CAT, Moo COW"));
  }

  @ParameterizedTest(name = "{0} {index}")
  @MethodSource
  void firstClues(String name, String file, String expected) throws IOException {
    Crossword puzzle = read(name, file).puzzle(Crossword.class);
    ByteArrayOutputStream ipuz = new ByteArrayOutputStream();
    KIT.encode(puzzle, KIT.writer("ipuz")).writeTo(ipuz);

    for (Crossword copy :
        List.of(puzzle, read("b.ipuz", ipuz.toString(UTF_8)).puzzle(Crossword.class))) {
      assertThat(
              copy.clueLists().stream()
                  .map(list -> list.clues().get(0))
                  .map(clue -> clue.text().plain() + " " + copy.answerTo(clue))
                  .collect(Collectors.joining(", ")))
          .isEqualTo(expected);
    }
  }

  static Stream<Arguments> saysWhatIsDoubtfulOrLeftOut() {
    return Stream.of(
        arguments("a.xd", XD.replace("Title: T", "Title: T\nRebus: 1=AB; 2=CD"), "semicolon"),
        arguments(
            "a.ipuz",
            IPUZ.replace("\"number\": 1, \"clue\": \"Pet\"", "\"label\": 1, \"clue\": \"Pet\""),
            "no number"),
        arguments("a.jpz", JPZ.replace("\"ME\"", "\"HORSE\""), "\"solution\""),
        arguments(
            "a.jpz",
            JPZ.replace(
                "<applet-settings/>", "<applet-settings><title>Other</title></applet-settings>"),
            "<title>"),
        arguments("a.g", OLSAK.replace("rows", "columns"), "always the rows"),
        arguments("a.g", OLSAK.replace("\n", "\n\n"), "double-spaced"),
        arguments("a.xpf", XPF.replace("Across", "Up"), "neither Across nor Down"),
        arguments("a.g", OLSAK.replace("2\n", "2\n\n"), "double-spaced"),
        arguments("a.xd", XD + "\n\nNotes\n## Across\nA1. A pun\n", "the xd section \"Across\""),
        arguments(
            "a.ipuz", IPUZ.replace("[3, \"See", "[2, \"See"), "no entry starts at the number 2"),
        arguments("a.g", OLSAK + OLSAK, "second puzzle"),
        arguments("a.non", "width 2\nheight 3\ngoal\n110\n100\n", "swapped"),
        arguments("a.g", "#title: Dog\n" + OLSAK, "the comments"),
        arguments("a.g", OLSAK.replaceFirst("2", "2 # eyes"), "# eyes"),
        arguments("a.non", "width 2\nheight 1\ngoal \"X-\"\n", "an empty cell is 0"),
        arguments(
            "a.xml",
            "<puzzleset><author>Ann</author><author>Bob</author><puzzle><solution><image>|X|</image></solution></puzzle></puzzleset>",
            "the last <author>"));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource
  void saysWhatIsDoubtfulOrLeftOut(String name, String file, String words) throws IOException {
    Reading reading = read(name, file);
    List<String> said =
        new ArrayList<>(reading.diagnostics().stream().map(Diagnostic::message).toList());
    if (!reading.isFailed()) {
      reading.puzzle().attachments().forEach(attachment -> said.addAll(attachment.contents()));
    }

    assertThat(said).anyMatch(message -> message.contains(words));
  }

  @Test
  void aGridWithoutNumbersMayCountRunsOfOneCell() throws IOException {
    String file =
        IPUZ.substring(0, IPUZ.indexOf("\"clues\"")).replaceAll("\\[\\d, 0, \\d]", "[0, 0, 0]")
            + """
  "clues": {"Across": [[1, "Pet"], [4, "Ring"], [5, "Nil"], [6, "Damp"]],
            "Down": [[1, "Moo"], [2, "Top mark"], [3, "Kid"], [7, "Vowel"]]}}
  """;
    Crossword puzzle = read("a.ipuz", file).puzzle(Crossword.class);
    assertThat(puzzle.clues())
        .map(puzzle::answerTo)
        .containsExactly("CAT", "O", "O", "WET", "COW", "A", "TOT", "E");
  }

  @Test
  void cluesForRunsOfOneCellDoNotShiftTheOthers() throws IOException {
    String file =
        "<ACROSS PUZZLE>\n<GRID>\nCAT\nO.O\nWET\n<ACROSS>\nPet\n-\nRing\nDamp\n<DOWN>\nMoo\nKid\n";
    Reading reading = read("a.txt", file);
    Crossword puzzle = reading.puzzle(Crossword.class);
    assertThat(puzzle.clueLists().get(0).clues())
        .map(clue -> clue.text() + " " + puzzle.answerTo(clue))
        .containsExactly("Pet CAT", "Ring ", "Damp WET");
    assertThat(reading.diagnostics()).map(Diagnostic::code).contains("clue-count");
  }

  @Test
  void aRebusWithASlashFitsAnAnswerWithoutIt() throws IOException {
    String file =
        XD.replace("Title: T", "Rebus: 1=AC/DC")
            .replace("CAT\nO", "1AT\nO")
            .replace("~ C", "~ ACDC");
    Reading reading = read("a.xd", file);
    assertThat(reading.diagnostics()).isEmpty();
    assertThat(reading.puzzle(Crossword.class).grid().cell(0, 0).answerToShow()).isEqualTo("AC/DC");
  }

  @Test
  void aClueListMayHaveSemicolons() throws IOException {
    String file = "1 1\n3\n1 2\n\n3\n1\n3\n1\n";
    assertThat(read("a.txt", file.replace(' ', ';')).puzzle())
        .isEqualTo(read("a.txt", file).puzzle());
    assertThat(read("a.csv", "1;1\n3;\n1;2\n;\n3;\n1;\n3;\n1;\n").puzzle())
        .isEqualTo(read("a.txt", file).puzzle());
  }

  @Test
  void theSignsInAnXpfAnswerAreKept() throws IOException {
    String file =
        "<Puzzles><Puzzle><Grid><Row>C+T</Row></Grid><Clues><Clue Num='1' Dir='Across' Ans='C&amp;T'>Firm</Clue></Clues></Puzzle></Puzzles>";
    assertThat(read("a.xpf", file).puzzle(Crossword.class).clues().get(0).explanation().plain())
        .isEqualTo("Answer: C&T");
  }

  @Test
  void anAuthorIsFoundInAnyShapeButNotInAHeading() throws IOException {
    assertThat(read("a.json", GUARDIAN).puzzle().metadata().author()).isEqualTo("Ann and Bob");
    assertThat(
            read("a.non", "By the Sea\nauthor Ann\nwidth 1\nheight 1\ngoal 1\n")
                .puzzle()
                .metadata()
                .author())
        .isEqualTo("Ann");
  }

  @Test
  void aRebusKeyThatIsGivenTwiceDrawsAWarning() throws IOException {
    Grid grid =
        Grid.of("AB")
            .with(0, 0, cell -> cell.withAnswer("CH"))
            .with(1, 0, cell -> cell.withAnswer("SH"));
    ByteArrayOutputStream puz = new ByteArrayOutputStream();
    KIT.encode(Crossword.builder(grid).across(1, "Sounds").build(), KIT.writer("puz")).writeTo(puz);
    List<Reading> readings = new ArrayList<>();

    KIT.readAll(
        new ByteArrayInputStream(
            puz.toString(ISO_8859_1).replace(" 2:SH", " 1:SH").getBytes(ISO_8859_1)),
        "a.puz",
        readings::add);

    assertThat(readings.get(0).diagnostics())
        .anyMatch(found -> found.message().contains("the key 1 twice"));
  }
}
