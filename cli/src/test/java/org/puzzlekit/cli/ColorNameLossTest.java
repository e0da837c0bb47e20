package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.puzzlekit.cli.SmallFiles.KIT;
import static org.puzzlekit.cli.SmallFiles.read;
import static org.puzzlekit.cli.SmallFiles.textOf;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Nonogram;

/** A colour's name reaches the written file or is reported, unless it says nothing of its own. */
class ColorNameLossTest {
  private static final PuzzleKit BY_NAME =
      PuzzleKit.builder()
          .discover()
          .option("non.colors", "names")
          .option("nonpack.colors", "names")
          .build();

  private static Puzzle oneInk(String name, String shade) throws IOException {
    return read(
            "a.xml",
            """
      <puzzleset><puzzle defaultcolor="%s"><color name="%1$s" char="h">%s</color>
      <clues type="columns"><line><count>1</count></line></clues>
      <clues type="rows"><line><count>1</count></line></clues></puzzle></puzzleset>
      """
                .formatted(name, shade))
        .puzzle();
  }

  private static List<String> lostNames(Encoded encoded) {
    return encoded.diagnostics().stream()
        .map(Diagnostic::message)
        .filter(message -> message.contains("colour name"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "non,hair,f80",
    "nonpack,hair,f80",
    "non,hair,000",
    "nin,hair,000",
    "mk,hair,000",
    "cwd,hair,f80",
    "olsak,hair,000",
    "webpbn,hair!,f80",
    "non,bed,f80",
    "non,snow,f80",
    "non,background,f80",
    "non,髪,f80"
  })
  void aNameThatIsLeftOutIsReported(String format, String name, String shade) throws IOException {
    assertThat(lostNames(KIT.encode(oneInk(name, shade), KIT.writer(format))))
        .singleElement()
        .asString()
        .contains('"' + name + '"');
  }

  @ParameterizedTest
  @ValueSource(strings = {"non", "nonpack", "olsak", "webpbn"})
  void aNameThatIsWrittenIsNoLoss(String format) throws IOException {
    Encoded copy = BY_NAME.encode(oneInk("Long hair", "f80"), BY_NAME.writer(format));
    assertThat(textOf(copy)).containsPattern("(?i)long ?hair");
    assertThat(copy.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "orange",
        "Dark Orange",
        "light brown",
        "o",
        "c12",
        "color3",
        "colorb",
        "aFF8800",
        "f80"
      })
  void aKeyOrAWordForTheShadeIsNoLoss(String name) throws IOException {
    assertThat(KIT.encode(oneInk(name, "f80"), KIT.writer("non")).diagnostics()).isEmpty();
  }

  @Test
  void nonSaysWhichOptionKeepsItsOwnNames() throws IOException {
    Puzzle puzzle =
        read("a.non", "width 1\nheight 1\ncolor rose ff8888 %\nrows\nrose 1\ncolumns\nrose 1\n")
            .puzzle();
    assertThat(lostNames(KIT.encode(puzzle, KIT.writer("non"))))
        .singleElement()
        .asString()
        .contains("\"rose\"", "colors=names");
    assertThat(BY_NAME.encode(puzzle, BY_NAME.writer("non")).diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "brown hair, hair#a52a2a",
    "blue violet, blueviolet#8a2be2",
    "dark green, darkgreen#006400",
    "red 3, red#ff0000"
  })
  void olsakTellsANameFromTheSecondWordOfAColour(String words, String expected) throws IOException {
    String file = "#d\n a:a " + words + "\n: rows\n1a\n: columns\n1a\n: end\n";
    assertThat(read("a.g", file).puzzle(Nonogram.class).palette().get(1)).hasToString(expected);
  }

  @Test
  void aBlackInkKeepsItsNameInNon() throws IOException {
    String file =
        "width 2\nheight 1\ncolor hair 000000\ncolor lips ff0000\nrows\nhair 1 lips 1\ncolumns\nhair 1\nlips 1\n";
    assertThat(textOf(BY_NAME.encode(read("a.non", file).puzzle(), BY_NAME.writer("non"))))
        .contains("\nhair 1 lips 1\n");
  }
}
