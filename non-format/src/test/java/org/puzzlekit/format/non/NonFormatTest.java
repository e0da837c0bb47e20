package org.puzzlekit.format.non;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.format.non.Texts.CLUES;
import static org.puzzlekit.format.non.Texts.GOAL;
import static org.puzzlekit.format.non.Texts.bytes;
import static org.puzzlekit.format.non.Texts.detect;
import static org.puzzlekit.format.non.Texts.puzzle;
import static org.puzzlekit.format.non.Texts.write;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;
import org.puzzlekit.testkit.FormatContract;

class NonFormatTest extends FormatContract {
  @Override
  protected String formatId() {
    return "non";
  }

  @Override
  protected List<byte[]> files() {
    return List.of(
        bytes(
            "# note; title \"A &amp B\"; license MIT; level 3; "
                + CLUES
                + "goal; 1101; 0000; 1011; ; **.*"),
        bytes(
            "color red ff0000 #; color background 102030; rows; red 1 black 1; columns; red: 1; 1"),
        bytes("width 2; height 1; color a #ff0000; rows; 1a,1b; columns; 1a; 1b; goal \"ab\""));
  }

  @Test
  void writesTheUsualForm() throws IOException {
    Metadata metadata =
        Metadata.builder().title("\"R&D\"\n====").license(License.parse("cc0-1.0")).build();
    assertThat(write(Nonogram.builder(GOAL).metadata(metadata).build()))
        .isEqualTo(
            """
            title "&quot;R&amp;D&quot;&#10;===="
            license CC0-1.0
            width 4
            height 3

            rows
            2,1
            0
            1,2

            columns
            1,1
            1
            1
            1,1

            goal "110100001011"
            """);
  }

  @Test
  void keepsWhatItDoesNotKnowThroughAnEdit() throws IOException {
    Nonogram read =
        puzzle("name \"Old\"; Level 3; " + CLUES + "saved; 11??; ????; ????; ; # end; **.*");
    String written = write(read.withMetadata(Metadata.builder().title("New").build()));
    assertThat(written)
        .startsWith("name \"New\"\nLevel 3\nsaved\n11??\n????\n????\nwidth 4\n")
        .endsWith("1,1\n\n# end\n**.*\n");
    assertThat(write(puzzle(written))).isEqualTo(written);
    assertThat(read.attachments().get(0).contents())
        .containsExactly(
            "the key \"level\"",
            "the key \"saved\"",
            "the lines that are neither keys nor clues",
            "the comments");
  }

  @Test
  void writesNamedColorsAsLetters() throws IOException {
    String named =
        "color red ff0000; color rose ffaaaa; color background 102030; "
            + "rows; red 1 rose 1; columns; red 1; rose 1";
    assertThat(write(puzzle(named)))
        .contains("color background 102030\ncolor r #ff0000\ncolor a #ffaaaa\n", "\n1r,1a\n");
  }

  @Test
  void refusesMoreColorsThanLetters() throws IOException {
    assertThat(puzzle(write(stripes(26))).id()).isEqualTo(stripes(26).id());
    assertThatThrownBy(() -> write(stripes(27)))
        .hasMessage("the puzzle has 27 colours but .non can name only 26");
  }

  private static Nonogram stripes(int inks) {
    return Nonogram.builder(Picture.of(inks, 1, (x, y) -> x + 1))
        .palette(Palette.of(Swatch.WHITE, Collections.nCopies(inks, Swatch.UNSPECIFIED)))
        .build();
  }

  @Test
  void isKnownByContent() throws IOException {
    assertThat(detect("7", CLUES)).isEqualTo("non");
    assertThat(detect("a.txt", "ROWS; 1; COLUMNS; 1")).isEqualTo("non");
    assertThat(detect("a.txt", "width 1; height 1; goal \"1\"")).isEqualTo("non");
    assertThat(detect("a.md", "An example:; ```; " + CLUES + "```")).isEqualTo("none");
    assertThat(detect("a.txt", "This is some prose.; ".repeat(4) + CLUES)).isEqualTo("none");
    assertThat(detect("a.yml", "width: 4; height: 3; rows:; - 1; columns:; - 1")).isEqualTo("none");
  }
}
