package org.puzzlekit.format.webpbn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;
import org.puzzlekit.testkit.FormatContract;

class WebpbnFormatTest extends FormatContract {
  private static final PuzzleKit KIT = PuzzleKit.discover();
  private static final Picture GOAL = Picture.of("#.#", "...");
  private static final String CLUES =
      """
      <clues type="columns"><line><count>1</count></line><line/><line><count>1</count></line></clues>
      <clues type="rows"><line><count>1</count><count> 1 </count></line><line></line></clues>
      """;
  private static final String IMAGE = "<solution><image>|X.X|\n| . . . |</image></solution>";
  private static final String RICH =
      """
      <puzzle level="2" defaultcolor="red" backgroundcolor="sky">
        <authorid>kit</authorid><note>published</note><note/>
        <color name="red" char="*">f00</color><color name="sky" char="~">ccddff</color>
        <color name="corner" char="c">000/fff</color>
        <solution type="saved"><image>|?[*c]|</image></solution>
        <solution id="main"><image>|*c|</image><note>Two cells</note></solution>
      </puzzle>
      """;

  @Override
  protected String formatId() {
    return "webpbn";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(set(RICH), set("<title>Set</title><puzzle>" + CLUES + IMAGE + "</puzzle>"));
  }

  private static byte[] set(String content) {
    return ("<puzzleset>" + content + "</puzzleset>").getBytes(UTF_8);
  }

  private static List<Reading> read(byte[] file) {
    List<Reading> readings = new ArrayList<>();
    KIT.readAll(new ByteArrayInputStream(file), KIT.reader("webpbn"), readings::add);
    return readings;
  }

  private static Reading readPuzzle(String content) {
    return read(set("<puzzle>" + content + "</puzzle>")).get(0);
  }

  private static Encoded encode(Puzzle puzzle) throws IOException {
    return KIT.encode(puzzle, KIT.writer("webpbn"));
  }

  private static String write(Puzzle puzzle) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    encode(puzzle).writeTo(out);
    return out.toString(UTF_8);
  }

  @Test
  void writesEmptyLinesWithoutACountAndNoDoctype() throws IOException {
    assertThat(
            write(Nonogram.builder(GOAL).metadata(Metadata.builder().title("R&D").build()).build()))
        .isEqualTo(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <puzzleset>
              <puzzle type="grid" defaultcolor="black">
                <title>R&amp;D</title>
                <color name="white" char=".">ffffff</color>
                <color name="black" char="X">000000</color>
                <clues type="columns">
                  <line><count>1</count></line>
                  <line/>
                  <line><count>1</count></line>
                </clues>
                <clues type="rows">
                  <line><count>1</count><count>1</count></line>
                  <line/>
                </clues>
                <solution type="goal">
                  <image>
                    |X.X|
                    |...|
                  </image>
                </solution>
              </puzzle>
            </puzzleset>
            """);
  }

  @Test
  void readsAnExportWithoutItsDtd(@TempDir Path folder) throws IOException {
    // Loading this DTD would be an error.
    URI dtd = Files.writeString(folder.resolve("pbn-0.3.dtd"), "not a DTD").toUri();
    String export =
        "<?xml version=\"1.0\"?>\r\n<!DOCTYPE pbn SYSTEM \"%s\">\r\n<puzzleset><puzzle><copyright>&copy; Anonymous</copyright>%s</puzzle></puzzleset>"
            .formatted(dtd, CLUES);
    Reading reading = KIT.read(Files.writeString(folder.resolve("export.txt"), export));
    assertThat(reading.puzzle().metadata().copyright()).isEqualTo("© Anonymous");
    assertThat(reading.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {CLUES, IMAGE, CLUES + IMAGE})
  void needsOnlyCluesOrAGoal(String content) throws IOException {
    assertThat(readPuzzle(content).puzzle().id()).isEqualTo(Nonogram.builder(GOAL).build().id());
    assertThat(readPuzzle(content).diagnostics()).isEmpty();
  }

  @Test
  void readsADefaultColorThatIsTheBackground() throws IOException {
    String puzzle =
        "<puzzle defaultcolor='white'><color name='white' char=' '>FFFFFF</color>"
            + CLUES.replace("<count>", "<count color='black'>")
            + "<solution><image> |X X| |   | </image></solution></puzzle>";
    Reading reading = read(set(puzzle)).get(0);
    assertThat(reading.puzzle(Nonogram.class).goal()).hasValue(GOAL);
    assertThat(reading.diagnostics()).isEmpty();
    assertThat(write(reading.puzzle())).contains("|X.X|", "defaultcolor=\"black\"");
  }

  @Test
  void handsTheCreditsOfASetToItsPuzzles() throws IOException {
    List<Reading> readings =
        read(
            set(
                "<title>Set</title><author>Anonymous</author><puzzle>"
                    + CLUES
                    + "</puzzle><puzzle><author>puzzlekit</author><source>Own</source>"
                    + CLUES
                    + "</puzzle><copyright>Late</copyright>"));
    assertThat(readings.get(0).puzzle().metadata())
        .isEqualTo(
            Metadata.builder().author("Anonymous").set(Metadata.Field.SOURCE, "Set").build());
    Puzzle second = readings.get(1).puzzle();
    assertThat(second.metadata().author()).isEqualTo("puzzlekit");
    assertThat(second.metadata().copyright()).isEqualTo("Late");
    assertThat(encode(second).diagnostics().toString()).contains("the <title> of the puzzle's set");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <puzzle>           | <puzzle type="triddler">      | unsupported:1: the puzzle's type is "triddler"
          "rows"             | "topleft"                     | unsupported:2: the puzzle's type is "triddler"
          <line/>            | <line><count>0</count></line> | unsupported:1: a count of 0 is a blot
          <line/>            | <line>2 1</line>              | malformed:1: expected <count> within <line>
          <count> 1          | <count>-1                     | malformed:2: expected a block's length
          <count> 1          | <count color="white">1        | malformed:2: a block has the colour "white"
          "rows"             | "columns"                     | malformed:2: the columns are given a second time
          """)
  void failsOnePuzzleOfASetAloneAndByName(String sound, String changed, String error) {
    String puzzle = "<puzzle>" + CLUES + "</puzzle>";
    List<Reading> readings = read(set(puzzle.replace(sound, changed) + puzzle));
    assertThat(readings).extracting(Reading::isFailed).containsExactly(true, false);
    assertThat(readings.get(0).diagnostics().toString()).contains(error);
  }

  @ParameterizedTest
  @CsvSource({
    "|X.X|, size-mismatch",
    "|X.X||..|, bad-value",
    "|X.?||...|, bad-value",
    "|X.X||..., bad-value",
    "|XX.||...|, goal-mismatch"
  })
  void warnsOfAWrongGoal(String image, String code) {
    Reading reading = readPuzzle(CLUES + "<solution><image>" + image + "</image></solution>");
    assertThat(reading.isFailed()).isFalse();
    assertThat(reading.diagnostics()).hasSize(1);
    assertThat(reading.diagnostics().toString()).contains("warning " + code + ":3:");
  }

  @Test
  void givesUpWhatACutOrOverlongSetHas() {
    String start = "<puzzleset><puzzle>" + CLUES + "</puzzle>";
    assertThat(read(start.getBytes(UTF_8)))
        .extracting(Reading::isFailed)
        .containsExactly(false, true);
    assertThat(read((start + "</puzzleset><puzzleset/>").getBytes(UTF_8)).get(0).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("trailing-data");
  }

  @Test
  void keepsTrianglesAndExtrasWhileTheyApply() throws IOException {
    Nonogram puzzle = read(set(RICH)).get(0).puzzle(Nonogram.class);
    assertThat(puzzle.goal()).hasValue(Picture.of("12"));
    assertThat(puzzle.attachments().get(0).contents())
        .containsExactly(
            "the shapes and shades of triangle cells",
            "the attribute \"level\"",
            "the element <authorid>",
            "the element <note>",
            "further solutions",
            "the goal's id and notes");
    assertThat(encode(puzzle).diagnostics()).isEmpty();
    assertThat(write(puzzle))
        .contains("level=\"2\"", "char=\"c\">000/fff<", "|?[*c]|", "id=\"main\"", "Two cells");

    Palette other = Palette.of(Swatch.WHITE, List.of(Swatch.BLACK, Swatch.of(new Rgb(0xFF))));
    Nonogram edited = puzzle.toBuilder().palette(other).build();
    assertThat(write(edited)).contains("<note>published</note>").doesNotContain("saved", "000/fff");
    assertThat(encode(edited).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("extras", "extras");
  }

  @Test
  void namesEveryColorOfTheLargestPalette() throws IOException {
    Nonogram puzzle =
        Nonogram.builder(Picture.of(Palette.MAX_INKS, 1, (x, y) -> x + 1))
            .palette(
                Palette.of(
                    Swatch.WHITE,
                    Collections.nCopies(Palette.MAX_INKS, Swatch.UNSPECIFIED.named("white"))))
            .build();
    assertThat(read(write(puzzle).getBytes(UTF_8)).get(0).puzzle(Nonogram.class).goal())
        .isEqualTo(puzzle.goal());
    assertThat(encode(puzzle).diagnostics()).extracting(Diagnostic::code).containsExactly("shades");
  }

  @Test
  void streamsASetLargerThanOnePuzzleMayBe() {
    List<Reading> readings = new ArrayList<>();
    byte[] file = set(("<puzzle><title>&copy;</title>" + CLUES + "</puzzle>").repeat(500));
    PuzzleKit.builder()
        .limit(Limit.PUZZLE_BYTES, 10_000)
        .build()
        .readAll(new ByteArrayInputStream(file), KIT.reader("webpbn"), readings::add);
    assertThat(readings).hasSize(500).noneMatch(Reading::isFailed);
  }

  @Test
  void boundsTheElementsThatItKeeps() throws IOException {
    Reading reading = readPuzzle(CLUES + "<note>n</note>".repeat(1005));
    assertThat(reading.diagnostics().toString()).contains("the last 5 were left out");
    assertThat(write(reading.puzzle()).lines().filter(line -> line.contains("<note>")))
        .hasSize(1000);
  }

  @Test
  void refusesToWriteFarMoreThanItWouldRead() {
    PuzzleKit small = PuzzleKit.builder().limit(Limit.PUZZLE_BYTES, 10_000).build();
    Nonogram chequered = Nonogram.builder(Picture.of(30, 30, (x, y) -> (x + y) % 2)).build();
    assertThatThrownBy(() -> small.encode(chequered, KIT.writer("webpbn")))
        .hasMessageStartingWith("900 blocks take too many bytes");
  }

  @Test
  void leavesOrdinaryXmlAlone() throws IOException {
    byte[] other = "<notes><puzzleset/></notes>".getBytes(UTF_8);
    assertThat(KIT.detect(Probe.of("notes.xml", other, false), Confidence.NONE)).isEmpty();
  }
}
