package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** A text file that an editor or a transfer has changed in form is still the same puzzle. */
class SavedOtherwiseTest {
  private static final PuzzleKit KIT = PuzzleKit.discover();
  private static final Metadata TITLED = Metadata.builder().title("Café “Noël”").build();
  private static final List<Puzzle> PUZZLES =
      List.of(
          Crossword.builder(Grid.of("CAT", "O#O"))
              .across(1, "Déjà vu")
              .down(1, "Firm")
              .down(2, "Towards")
              .metadata(TITLED)
              .build(),
          Nonogram.builder(Picture.of("#.##.", "##..#", "#.#.#", ".###."))
              .metadata(TITLED)
              .build());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ipuz",
        "jpz",
        "xd",
        "exolve",
        "across-text",
        "non",
        "webpbn",
        "olsak",
        "nin",
        "mk",
        "cwd"
      })
  void inAnyEncodingWithAnyLineEndAndUnderATitle(String id) throws IOException {
    WritableFormat format = KIT.writer(id);
    Puzzle puzzle = PUZZLES.get(format.info().kinds().contains(Crossword.KIND) ? 0 : 1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    KIT.encode(puzzle, format).writeTo(out);
    String name = "a." + format.info().extensions().get(0);
    Puzzle clean = read(out.toByteArray(), name);
    for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "windows-1252")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r", "\r\r\n")) {
        for (String title : List.of("", "My Sunday puzzle\n", "Puzzle 12 of 2024\n\n")) {
          String text = (title + out.toString(UTF_8)).replace("\n", lineEnd);
          assertThat(read(text.getBytes(encoding), name))
              .as("%s in %s", text, encoding)
              .isEqualTo(clean);
        }
      }
    }
  }

  private static Puzzle read(byte[] file, String name) throws IOException {
    List<Reading> readings = new ArrayList<>();
    KIT.readAll(new ByteArrayInputStream(file), name, readings::add);
    assertThat(readings).hasSize(1);
    return readings.get(0).puzzle();
  }
}
