package org.puzzlekit.format.puz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.format.puz.RawPuz.read;
import static org.puzzlekit.format.puz.RawPuz.utf8;
import static org.puzzlekit.format.puz.RawPuz.write;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Timer;

class PuzReadingTest {
  static Stream<RawPuz> soundFiles() {
    return Stream.of(
        new RawPuz(),
        new RawPuz().with(f -> f.version = "1.2c").with(f -> f.notes = "Not summed"),
        new RawPuz().with(f -> f.version = "1.4\0").with(f -> f.notes = " Summed\r\n"),
        new RawPuz().with(f -> f.version = "\0\0\0\0").with(f -> f.type = 0),
        new RawPuz()
            .with(f -> f.version = "2.0\0")
            .with(f -> f.copyright = "© mixed")
            .with(f -> f.clues.set(0, utf8("Воз 🙂"))),
        new RawPuz()
            .with(f -> f.copyright = "  © \u0093x\u0094\u0081 ")
            .with(f -> f.clues.set(1, utf8("Café’s pet "))),
        new RawPuz().with(f -> f.reserved = "left-overs!!").with(f -> f.lockChecksum = 0xBEEF),
        new RawPuz()
            .with(f -> f.preamble = "mini.puz\n")
            .with(f -> f.trailer = "THANKS FOR PLAYING\r\n"),
        new RawPuz()
            .with(f -> f.solution = "C4#-A:.OTRA\u00a2")
            .with(f -> f.state = "c -X-:.-----"),
        new RawPuz().with(f -> f.type = 0x401).with(f -> f.state = "-:----Q-----"),
        new RawPuz()
            .with(f -> f.solution = "XXXXX..XXXXX")
            .section("GRBS", 1, 2)
            .section("RTBL", "1:ONE;"),
        new RawPuz().with(f -> f.solution = "DDDDD..DDDDD").with(f -> f.tag = 2),
        new RawPuz()
            .section("GEXT", 0, 0)
            .section("GRBS", 0, 0)
            .section("RTBL", "")
            .with(f -> f.trailer = "\r\n"),
        new RawPuz()
            .section("FCLU", "{}")
            .section("GRBS", 0, 0)
            .section("LTIM", "007,1")
            .section("LTIM", "9,0"),
        new RawPuz()
            .section("RTBL", " 0:HEART;17:" + utf8("♥") + "; 3:UNUSED;")
            .section("GRBS", 1, 18)
            .section("GEXT", 1, 0xFF),
        new RawPuz().section("GRBS", 1, 2).section("RTBL", " 1:A;").section("RUSR", " 1:GUESS;"),
        new RawPuz().with(f -> f.clues = List.of("GEXT", "", "", "")).with(f -> f.trailer = "\0"),
        new RawPuz().section("RUSR", "\0[12]\0" + "\0".repeat(10)));
  }

  @ParameterizedTest
  @MethodSource("soundFiles")
  void aSoundFileComesBackByteForByte(RawPuz file) throws IOException {
    Reading reading = read(file.bytes());
    assertThat(reading.diagnostics())
        .allMatch(diagnostic -> diagnostic.severity() == Severity.NOTE);
    assertThat(write(reading.puzzle())).isEqualTo(file.bytes());
  }

  @ParameterizedTest
  @MethodSource("soundFiles")
  void aNewTitleChangesOnlyTheTitleAndChecksums(RawPuz file) throws IOException {
    Crossword puzzle = file.crossword();
    byte[] written =
        write(puzzle.withMetadata(puzzle.metadata().toBuilder().title("Another").build()));
    assertThat(written).isEqualTo(file.with(f -> f.title = "Another").bytes());
  }

  @Test
  void putsCluesOnTheirEntries() throws IOException {
    Crossword expected =
        Crossword.builder(Grid.of("CART", "A##O", "TRAY"))
            .across(1, "Wagon")
            .across(3, "Salver")
            .down(1, "Pet")
            .down(2, "Plaything")
            .metadata(Metadata.builder().title("Wheels").author("Anonymous").build())
            .build();
    assertThat(new RawPuz().with(f -> f.title = "  Wheels ").crossword()).isEqualTo(expected);
    assertThat(write(expected)).isEqualTo(new RawPuz().bytes());
  }

  @Test
  void decodesEachStringOnItsOwn() throws IOException {
    Crossword puzzle =
        new RawPuz()
            .with(f -> f.title = utf8("Café’s"))
            .with(f -> f.copyright = "© \u0093x\u0094")
            .crossword();
    assertThat(List.of(puzzle.metadata().title(), puzzle.metadata().copyright()))
        .containsExactly("Café’s", "© “x”");
  }

  @Test
  void readsTheSections() throws IOException {
    Crossword puzzle =
        new RawPuz()
            .section("GEXT", 1, 0xC8)
            .section("RTBL", "0:" + utf8("ÉTÉ") + ";")
            .section("GRBS", 1, 1)
            .section("LTIM", "42,0")
            .section("RUSR", "\0[12]\0" + "\0".repeat(10))
            .crossword();
    assertThat(puzzle.grid().cell(1, 0))
        .isEqualTo(
            Cell.of("ÉTÉ")
                .withStyle(CellStyle.CIRCLED)
                .withGuess("[12]")
                .withMarks(Set.of(Cell.Mark.PENCIL, Cell.Mark.REVEALED)));
    assertThat(puzzle.timer()).contains(Timer.of(Duration.ofSeconds(42), true));
    assertThat(
            new RawPuz()
                .section("GRBS", 2, 2)
                .section("RTBL", " 1:RR;")
                .section("RUSR", " 1:MINE;")
                .crossword()
                .grid()
                .cell(2, 0)
                .guess())
        .isEqualTo("MINE");
  }

  @Test
  void neverGivesPlaceholdersOrScrambledLettersAsAnswers() throws IOException {
    assertThat(new RawPuz().with(f -> f.solution = "XXXXX..XXXXX").crossword().solution())
        .isEqualTo(Crossword.Solution.WITHHELD);
    assertThat(new RawPuz().with(f -> f.solution = "?????..?????").crossword().solution())
        .isEqualTo(Crossword.Solution.WITHHELD);
    assertThat(new RawPuz().with(f -> f.tag = 2).crossword().solution())
        .isEqualTo(Crossword.Solution.WITHHELD);
    Crossword locked = new RawPuz().with(f -> f.tag = 4).crossword();
    assertThat(locked.solution()).isEqualTo(Crossword.Solution.LOCKED);
    assertThat(locked.grid()).isEqualTo(Grid.of("????", "?##?", "????"));
  }

  @Test
  void findsASectionAfterStrayBytes() throws IOException {
    RawPuz file = new RawPuz().with(f -> f.sections = "\0\r\n").section("GEXT", 0, 0x80);
    assertThat(file.crossword().facts()).containsEntry("circles", 1);
    assertThat(write(file.crossword())).isEqualTo(file.bytes());
  }

  @Test
  void warnsOfASecondPuzzleInTheFile() {
    byte[] file =
        new RawPuz().with(f -> f.trailer = new String(new RawPuz().bytes(), ISO_8859_1)).bytes();
    assertThat(read(file).diagnostics())
        .extracting(Diagnostic::severity)
        .containsExactly(Severity.WARNING);
  }

  @Test
  void takesAnUnknownStateForALockOnlyWithALocksChecksum() throws IOException {
    assertThat(new RawPuz().with(f -> f.tag = 8).crossword().solution())
        .isEqualTo(Crossword.Solution.PRESENT);
    assertThat(
            new RawPuz().with(f -> f.tag = 8).with(f -> f.lockChecksum = 7).crossword().solution())
        .isEqualTo(Crossword.Solution.LOCKED);
  }

  @Test
  void acceptsNotesWithoutTheirNul() throws IOException {
    byte[] whole = new RawPuz().with(f -> f.notes = "End").bytes();
    byte[] file = Arrays.copyOf(whole, whole.length - 1);
    assertThat(read(file).diagnostics())
        .extracting(Diagnostic::severity)
        .containsExactly(Severity.NOTE);
    assertThat(read(file).puzzle().metadata().get(Metadata.Field.NOTES).plain()).isEqualTo("End");
    assertThat(write(read(file).puzzle())).isEqualTo(file);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 'wrong checksums: overall'",
    "14, 'wrong checksums: CIB'",
    "21, 'wrong checksums: masked solution'",
    "-7, wrong checksum of the LTIM section"
  })
  void namesAndRepairsAWrongChecksum(int offset, String message) throws IOException {
    byte[] sound = new RawPuz().section("LTIM", "42,1").bytes();
    byte[] damaged = sound.clone();
    damaged[Math.floorMod(offset, damaged.length)]++;
    assertThat(read(damaged).diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly(message);
    assertThat(write(read(damaged).puzzle())).isEqualTo(sound);
  }

  @Test
  void keepsEveryClueWhenTheCountIsOff() throws IOException {
    for (RawPuz file :
        List.of(
            new RawPuz().with(f -> f.clues.add("Extra")),
            new RawPuz().with(f -> f.clues.remove(3)))) {
      assertThat(read(file.bytes()).diagnostics())
          .extracting(Diagnostic::code)
          .containsExactly("clue-count");
      assertThat(file.crossword().facts()).containsEntry("clues", file.clues.size());
      assertThat(write(file.crossword())).isEqualTo(file.bytes());
    }
  }

  @Test
  void stopsAtTheSectionsWhenTheHeaderPromisesTooManyClues() throws IOException {
    RawPuz sound = new RawPuz().with(f -> f.notes = "Notes").section("GEXT", 0, 0x80);
    byte[] file = sound.bytes();
    file[0x2F] = 4;
    assertThat(read(file).diagnostics()).extracting(Diagnostic::code).containsExactly("cut-short");
    assertThat(write(read(file).puzzle())).isEqualTo(sound.bytes());
  }

  @Test
  void readsWhatACutShortFileHas() throws IOException {
    byte[] file = new RawPuz().section("GEXT", 0, 0x80).bytes();
    Reading inSection = read(Arrays.copyOf(file, file.length - 6));
    assertThat(inSection.diagnostics()).extracting(Diagnostic::code).contains("cut-short");
    assertThat(inSection.puzzle(Crossword.class).grid().cell(0, 0).style().isCircled()).isTrue();
    Reading inClues = read(Arrays.copyOf(file, 0x34 + 24 + 28));
    assertThat(inClues.puzzle(Crossword.class).standardClues())
        .extracting(clue -> clue.text().plain())
        .containsExactly("Wagon", "Pet", "", "");
    assertThatThrownBy(() -> read(Arrays.copyOf(file, 0x38)).puzzle())
        .hasMessage(
            "byte 0x34: the file is cut short: the solution of a 4x3 grid needs 12 bytes, but 4 are left");
  }

  @Test
  void readsBoardsThatWereWrittenAsUtf8() throws IOException {
    Reading reading = read(new RawPuz().with(f -> f.solution = utf8("КОТЫА..ЛРУКА")).bytes());
    assertThat(reading.diagnostics()).extracting(Diagnostic::code).containsExactly("bad-value");
    assertThat(read(write(reading.puzzle())).puzzle(Crossword.class).grid())
        .isEqualTo(Grid.of("КОТЫ", "А##Л", "РУКА"));
  }

  @Test
  void listsWhatOtherFormatsWouldLose() throws IOException {
    Crossword puzzle =
        new RawPuz()
            .section("FCLU", "{}")
            .section("GEXT", 0, 1)
            .with(f -> f.preamble = "Hello")
            .with(f -> f.trailer = "\n")
            .crossword();
    assertThat(puzzle.attachments().get(0).contents())
        .containsExactly(
            "the .puz section FCLU", "unknown cell flags", "the text before the .puz header");
  }

  @Test
  void takesHtmlForTextUnlessAsked() throws IOException {
    byte[] file = new RawPuz().with(f -> f.clues.set(0, "<i>A</i> &amp; B")).bytes();
    assertThat(read(file).puzzle(Crossword.class).standardClues().get(0).text())
        .isEqualTo(Text.of("<i>A</i> &amp; B"));
    List<Reading> parsed = new ArrayList<>();
    PuzzleKit.builder()
        .discover()
        .option("puz.html", "parse")
        .build()
        .readAll(new ByteArrayInputStream(file), "", parsed::add);
    assertThat(parsed.get(0).puzzle(Crossword.class).standardClues().get(0).text())
        .isEqualTo(Text.builder().append("A", Text.Style.ITALIC).append(" & B").build());
  }
}
