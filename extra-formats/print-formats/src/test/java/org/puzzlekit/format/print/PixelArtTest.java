package org.puzzlekit.format.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

class PixelArtTest {
  private static final PuzzleKit KIT = PuzzleKit.discover();
  private static final Picture ART = Picture.of("##.#", ".#..", "####");

  static BufferedImage art(int type, int scale) {
    return image(
        type,
        4 * scale,
        3 * scale,
        (x, y) -> ART.color(x / scale, y / scale) == 1 ? 0xFF000000 : -1);
  }

  static byte[] png(BufferedImage image) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, "png", out);
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_INT_ARGB,
        BufferedImage.TYPE_INT_RGB,
        BufferedImage.TYPE_BYTE_GRAY,
        BufferedImage.TYPE_USHORT_GRAY,
        BufferedImage.TYPE_BYTE_BINARY,
        BufferedImage.TYPE_BYTE_INDEXED
      })
  void readsEveryKindOfPixelAtAnyEnlargement(int type) throws IOException {
    for (int scale : new int[] {1, 2, 7}) {
      Reading reading = read(png(art(type, scale)));

      assertThat(reading.puzzle()).isEqualTo(Nonogram.builder(ART).build());
      assertThat(reading.diagnostics()).hasSize(scale == 1 ? 0 : 1);
    }
  }

  @Test
  void oneStrayPixelOrOneColourMeansNoEnlargement() throws IOException {
    BufferedImage stray = art(BufferedImage.TYPE_INT_RGB, 4);
    stray.setRGB(15, 11, -1);

    assertThat(read(png(stray)).puzzle().width()).isEqualTo(16);
    assertThat(read(png(new BufferedImage(5, 5, BufferedImage.TYPE_INT_RGB))).puzzle().width())
        .isEqualTo(5);
  }

  @Test
  void whiteAndTransparentAreBackground() throws IOException {
    int[] pixels = {0xFFCC2200, 0x00123456, 0xFFFFFFFF, 0x7F000000, 0x80FFDD00};
    Nonogram puzzle =
        read(png(image(BufferedImage.TYPE_INT_ARGB, 5, 1, (x, y) -> pixels[x])))
            .puzzle(Nonogram.class);

    assertThat(puzzle.goal()).contains(Picture.of("1...2"));
    assertThat(puzzle.palette()).isEqualTo(Samples.colored().palette());
  }

  @Test
  void greysKeepTheirShade() throws IOException {
    BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setSample(0, 0, 0, 0x40);

    assertThat(read(png(grey)).puzzle(Nonogram.class).palette().displayShade(1))
        .isEqualTo(new Rgb(0x404040));
  }

  @Test
  void refusesWhatIsNotPixelArt() throws IOException {
    int type = BufferedImage.TYPE_INT_RGB;

    assertThat(read(png(image(type, 32, 1, (x, y) -> x))).isFailed()).isFalse();
    assertRefused(png(image(type, 33, 1, (x, y) -> x)), "more than 32 colours");
    assertRefused(png(image(type, 600, 600, (x, y) -> (x + y) % 2)), "600x600 cells");
    assertRefused(png(image(type, 3, 3, (x, y) -> -1)), "blank");
  }

  @Test
  void refusesAPhotographByItsHeaderAlone() throws IOException {
    ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(png(art(BufferedImage.TYPE_INT_RGB, 1)), 33));
    header.putInt(16, 4000).putInt(20, 3000);
    CRC32 checksum = new CRC32();
    checksum.update(header.array(), 12, 17);
    header.putInt(29, (int) checksum.getValue());

    assertRefused(header.array(), "byte 0x10: the picture is 4000x3000 pixels");
  }

  @Test
  void refusesDamage() throws IOException {
    byte[] file = png(art(BufferedImage.TYPE_INT_RGB, 1));
    assertRefused(Arrays.copyOf(file, 45), "byte 0x21: the file ends");
    file[45] ^= 1;
    assertRefused(file, "byte 0x21: a chunk does not match its checksum");
  }

  @Test
  void onlyAPictureNamedDirectlyIsAPuzzle() throws IOException {
    byte[] file = png(art(BufferedImage.TYPE_INT_RGB, 1));

    assertThat(KIT.detect(Probe.of("cat.png", file, true), Confidence.NONE))
        .contains(KIT.reader("png"));
    assertThat(KIT.detect(Probe.of("cat.png", file, false), Confidence.NONE)).isEmpty();
  }

  private static void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> read(file).puzzle())
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(cause);
  }

  private static BufferedImage image(int type, int width, int height, IntBinaryOperator argb) {
    BufferedImage image = new BufferedImage(width, height, type);
    for (int i = 0; i < width * height; i++) {
      image.setRGB(i % width, i / width, argb.applyAsInt(i % width, i / width));
    }
    return image;
  }

  private static Reading read(byte[] file) {
    List<Reading> readings = new ArrayList<>();
    KIT.readAll(new ByteArrayInputStream(file), KIT.reader("png"), readings::add);
    return readings.get(0);
  }
}
