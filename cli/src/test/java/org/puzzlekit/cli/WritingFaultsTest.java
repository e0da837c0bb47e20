package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.testkit.Differences;

/** Forms that other programs need, although the formats allow others. */
class WritingFaultsTest {
  private Workspace work;
  private String messages = "";

  @BeforeEach
  void copyFaults(@TempDir Path root) throws IOException {
    work = Workspace.withFaults("writing", root);
  }

  private Puzzle read(String name) throws IOException {
    return PuzzleKit.discover().read(work.path(name)).puzzle();
  }

  /** The output, a character a byte, after a check that it is the same puzzle. */
  private String convert(String name, String extension, String... options) throws IOException {
    String output = "out." + extension;
    String command = "convert --force ./" + name + " -o ./" + output;
    Ran ran =
        work.run(
            command
                + Stream.of(options)
                    .map(option -> " --option " + option)
                    .collect(Collectors.joining()));
    messages = ran.err();
    assertThat(ran.status()).as(messages).isZero();
    assertThat(read(output).id()).isEqualTo(read(name).id());
    if (read(name) instanceof Crossword source) {
      assertThat(((Crossword) read(output)).grid().cells())
          .map(Cell::answer)
          .isEqualTo(source.grid().cells().stream().map(Cell::answer).toList());
    }
    return new String(work.bytes(output), ISO_8859_1);
  }

  @ParameterizedTest
  @CsvSource({"mixed-cells.ipuz, 6", "unclued.ipuz, 5", "untitled.ipuz, 0"})
  void ipuzHasCellsOnEveryClueOrNone(String name, int count) throws IOException {
    assertThat(convert(name, "ipuz").lines())
        .filteredOn(line -> line.contains("\"cells\""))
        .hasSize(count);
  }

  @ParameterizedTest
  @CsvSource({"bars.ipuz, bars.xd", "untitled.ipuz, untitled.xd"})
  void xdIsWhatOtherProgramsRead(String name, String right) throws IOException {
    assertThat(convert(name, "xd")).isEqualTo(new String(work.bytes("right/" + right), UTF_8));
    assertThat(read("out.xd").attachments().get(0).contents()).isEmpty();
  }

  @Test
  void aDesignStaysOneAndCanBeAskedFor() throws IOException {
    String design = "<style>\nA { background: circle }\n</style>\n\nA..\n";
    assertThat(convert("circle.xd", "xd")).contains(design, "\nCAT\n");
    convert("circle.xd", "puz");
    assertThat(convert("out.puz", "xd")).contains("Special: circle", "\ncAT\n");
    assertThat(convert("out.puz", "xd", "xd.circles=design")).contains(design, "\nCAT\n");
  }

  @Test
  void jpzAlwaysHasItsFourCredits() throws IOException {
    assertThat(convert("untitled.ipuz", "jpz"))
        .contains("<title/>", "<creator/>", "<copyright/>", "<description/>");
  }

  @Test
  void aCompletionMessageComesWithActionsOnce() throws IOException {
    assertThat(convert("completion.ipuz", "jpz")).contains("<reveal-word ", "<solution ");
    assertThat(convert("out.jpz", "xml", "jpz.container=xml")).containsOnlyOnce("<actions>");
  }

  @Test
  void everyJpzClueAndGridHasWords() throws IOException {
    assertThat(convert("fake-down.ipuz", "jpz"))
        .contains(
            "<word id=\"4\" x=\"1\" y=\"1-3\"/>",
            "<clue word=\"4\"",
            "<word id=\"6\" x=\"3\" y=\"1-3\"/>",
            "<clue word=\"6\"");
    assertThat(read("out.jpz").attachments().get(0).contents()).isEmpty();
    work.write("some.ipuz", "{puzzle: [[1, 0]], clues: {Across: [[1, 'a'], [9, 'b']]}}");
    assertThat(convert("some.ipuz", "jpz")).doesNotContainPattern("<word id=\"\\d\"/>");
    work.write(
        "none.jpz",
        "<a><rectangular-puzzle><crossword><grid width='2' height='1'><cell x='1' y='1' solution='A'/><cell x='2' y='1' solution='B'/></grid></crossword></rectangular-puzzle></a>");
    assertThat(convert("none.jpz", "jpz")).contains("<word id=\"1\" x=\"1-2\" y=\"1\"/>");
  }

  @Test
  void anUnknownAnswerIsQuestionMarksInXd() throws IOException {
    assertThat(convert("nosolution.ipuz", "xd")).contains("\n??#\n", "A3. b ~ ???\n");
  }

  @Test
  void eachInkOfAnOlsakFileHasAName() throws IOException {
    assertThat(convert("colour.non", "g")).contains("#ff0000  red\n", "#0000ff  blue\n");
    assertThat(read("out.g").attachments().get(0).contents()).isEmpty();
  }

  @Test
  void nonHasLettersUnlessNamesAreAskedFor() throws IOException {
    assertThat(convert("colour.non", "non")).contains("\n1r,1a\n");
    assertThat(convert("colour.non", "non", "non.colors=names"))
        .contains("color red ff0000 r\n", "\nred 1 blue 1\n");
    work.write("toadstool.non", Files.readAllBytes(Ran.SAMPLES.resolve("toadstool.non")));
    convert("toadstool.non", "nonpack", "nonpack.colors=names");
    assertThat(Differences.unreported(read("toadstool.non"), read("out.nonpack"), List.of()))
        .isEmpty();
  }

  @Test
  void aZippedJpzIsNotNamedXml() {
    work.run("convert ./plain.xml --to jpz --option jpz.container=zip -o ./zipped/");
    work.run("convert ./plain.xml --to jpz -o ./bare/");
    assertThat(work.path("zipped/plain.jpz")).exists();
    assertThat(work.path("bare/plain.xml")).exists();
  }

  @Test
  void puzPunctuationCanBePlain() throws IOException {
    assertThat(convert("curly.ipuz", "puz")).contains("It\u0092s");
    assertThat(convert("curly.ipuz", "puz", "puz.punctuation=plain"))
        .contains("It's \"feline\" - really...");
    assertThat(messages).contains("ASCII");
  }

  @Test
  void aBackslashNeedsNoEscape() throws IOException {
    assertThat(convert("curly.ipuz", "xd")).contains("D2. C:\\> ~ ARE").doesNotContain("{\\");
    assertThat(messages).contains("note", "backslash");
    assertThat(read("out.xd")).isEqualTo(read("curly.ipuz"));
  }

  @Test
  void aTildeIsEscapedOnlyBeforeWhatCouldBeTheAnswer() throws IOException {
    String file = "{puzzle: [[1, 0]], solution: [['A', 'B']], clues: {Across: [[1, '%s']]}}";
    work.write("a.ipuz", file.formatted("Above ~ key"));
    assertThat(convert("a.ipuz", "xd")).contains("## Clues\n\nA1. Above ~ key ~ AB\n");
    work.write("a.ipuz", file.formatted("Say ~ ab"));
    assertThat(convert("a.ipuz", "xd")).contains("A1. Say {\\~\\} ab ~ AB\n");
    assertThat(messages).contains("note", "version 4");
  }

  @Test
  void theBoardsOfVersion2AreAscii() throws IOException {
    assertThat(convert("enye-v2.ipuz", "puz"))
        .contains("2.0\0", "ANOB.CDEF", " 1:" + new String("Ñ".getBytes(UTF_8), ISO_8859_1) + ";");
    byte[] first = work.bytes("out.puz");
    work.write("first.puz", first);
    convert("first.puz", "puz");
    assertThat(work.bytes("out.puz")).isEqualTo(first);
  }

  @Test
  void aBoardOfStandInsDrawsANote() throws IOException {
    convert("cyrillic.ipuz", "puz");
    assertThat(messages).contains("note", "will miss those answers");
  }

  @Test
  void rebusKeysHaveTwoDigits() throws IOException {
    assertThat(convert("100-rebuses.ipuz", "puz"))
        .contains(" 0:AA;", ";99:JJ;")
        .doesNotContain("100:");
  }
}
