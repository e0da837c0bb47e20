package org.puzzlekit.format.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.kind.Shades;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Side;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.testkit.FormatContract;

class PngFormatTest extends FormatContract {
  private static final int MARGIN = 4;

  @Override
  protected String formatId() {
    return "png";
  }

  @Override
  protected List<byte[]> files() throws IOException {
    return List.of(PixelArtTest.png(PixelArtTest.art(BufferedImage.TYPE_INT_ARGB, 3)));
  }

  @Test
  void drawsBlocksInBlackOrGrey() throws IOException {
    BufferedImage black = Rendered.as("png", Samples.small()).image();
    BufferedImage grey = Rendered.as("png", Samples.small(), "blocks=grey").image();

    assertThat(black.getWidth()).isEqualTo(3 * 48 + 2 * MARGIN);
    assertThat(at(black, 48, 1.5, 1.5)).isEqualTo(Rgb.BLACK);
    assertThat(at(grey, 48, 1.5, 1.5)).isEqualTo(new Rgb(0x999999));
    assertThat(at(black, 48, 1.5, 0.5)).isEqualTo(Rgb.WHITE);
  }

  @Test
  void drawsBarsShadingCirclesAndHoles() throws IOException {
    CellStyle style = CellStyle.CIRCLED.withShading(true).withBar(Side.RIGHT, true);
    BufferedImage styled =
        Rendered.as("png", Samples.smallWith(1, 0, cell -> cell.withStyle(style))).image();
    BufferedImage holed = Rendered.as("png", Samples.smallWith(2, 2, cell -> Cell.ABSENT)).image();

    assertThat(at(styled, 48, 1.5, 0.5)).isEqualTo(new Rgb(0xDCDCDC));
    assertThat(at(styled, 48, 2.04, 0.7)).isEqualTo(Rgb.BLACK);
    assertThat(at(holed, 48, 2.04, 0.7)).isEqualTo(Rgb.WHITE);
    assertThat(at(styled, 48, 1.84, 0.84).value()).isLessThan(0x808080);
    assertThat(at(styled, 48, 3, 2.5)).isEqualTo(Rgb.BLACK);
    assertThat(at(holed, 48, 3, 2.5)).isEqualTo(Rgb.WHITE);
  }

  @Test
  void coloursCluesAndOnRequestTheGoal() throws IOException {
    BufferedImage blank = Rendered.as("png", Samples.colored()).image();
    BufferedImage solved = Rendered.as("png", Samples.colored(), "solution=true").image();

    assertThat(at(blank, 24, 0.15, 2.87)).isEqualTo(Samples.RED);
    assertThat(Shades.legibleOn(at(blank, 24, 0.15, 2.5))).isEqualTo(Rgb.BLACK);
    assertThat(at(blank, 24, 1.15, 2.87)).isEqualTo(Samples.YELLOW);
    assertThat(at(blank, 24, 4.5, 2.5)).isEqualTo(Rgb.WHITE);
    assertThat(at(solved, 24, 4.5, 2.5)).isEqualTo(Samples.YELLOW);
  }

  @Test
  void everyFifthLineIsHeavyAcrossAllBands() throws IOException {
    List<List<Block>> empty = Collections.nCopies(102, List.of());
    BufferedImage image = Rendered.as("png", Nonogram.builder(empty, empty).build()).image();

    for (int line = 0; line <= 102; line++) {
      Rgb expected = line % 5 == 0 || line == 102 ? Rgb.BLACK : new Rgb(0x8C8C8C);
      assertThat(at(image, 24, 1.5, 1 + line)).as("row line %d", line).isEqualTo(expected);
      assertThat(at(image, 24, 1 + line, 90.5)).as("column line %d", line).isEqualTo(expected);
    }
  }

  @Test
  void drawsNonLatinLettersAndReportsMissingOnes() throws IOException {
    Set<ByteBuffer> pictures = new HashSet<>();
    for (String letter : List.of("Ж", "Ω", "É", "猫")) {
      Rendered png =
          Rendered.as(
              "png", Samples.smallWith(1, 0, cell -> cell.withGiven(letter)), "system-fonts=false");
      assertThat(png.codes()).isEqualTo(letter.equals("猫") ? List.of("text") : List.of());
      pictures.add(ByteBuffer.wrap(png.bytes));
    }
    assertThat(pictures).hasSize(4);
  }

  private static Rgb at(BufferedImage image, int cell, double column, double row) {
    return new Rgb(
        image.getRGB(MARGIN + (int) (column * cell), MARGIN + (int) (row * cell)) & 0xFFFFFF);
  }
}
