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
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.kind.Shades;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

class PictureFormatTest {
  private static final Picture ELL = Picture.of("#...", "#...", "###.");

  /** The letter, with grain and soft edges, in an ink on a background. */
  private static BufferedImage smooth(int type, int ink, int background) {
    BufferedImage image = new BufferedImage(403, 301, type);
    Random random = new Random(1);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        boolean inked =
            ELL.color(
                    Math.min(3, (x + random.nextInt(5)) / 101),
                    Math.min(2, (y + random.nextInt(5)) / 101))
                == 1;
        image.setRGB(x, y, (inked ? ink : background) ^ (random.nextInt() & 0x070707));
      }
    }
    return image;
  }

  private static byte[] file(BufferedImage image, String type) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(ImageIO.write(image, type, out)).isTrue();
    return out.toByteArray();
  }

  private static byte[] photo(String type) throws IOException {
    return file(smooth(BufferedImage.TYPE_INT_RGB, 0x303860, 0xE8E0D0), type);
  }

  private static Reading read(byte[] file, String... options) throws IOException {
    PuzzleKit.Builder kit = PuzzleKit.builder().discover();
    Stream.of(options)
        .map(option -> option.split("=", 2))
        .forEach(option -> kit.option("picture." + option[0], option[1]));
    List<Reading> readings = new ArrayList<>();
    kit.build().readAll(new ByteArrayInputStream(file), "", readings::add);
    return readings.get(0);
  }

  private static Picture goal(byte[] file, String... options) throws IOException {
    return read(file, options).puzzle(Nonogram.class).goal().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
  void everyTypeIsReducedOnRequestAndOtherwiseNamesTheOptions(String type) throws IOException {
    byte[] file = photo(type);

    assertThat(read(file, "size=4").puzzle()).isEqualTo(Nonogram.builder(ELL).build());
    assertThat(goal(file, "size=3", "crop=true")).isEqualTo(Picture.of("#..", "#..", "###"));
    assertThat(goal(file, "size=4", "threshold=250")).isEqualTo(Picture.of("####", "####", "####"));
    assertThatThrownBy(() -> read(file).puzzle()).hasMessageContaining("picture.size");
    assertThat(read(Arrays.copyOf(file, file.length / 2), "size=4").diagnostics())
        .extracting(Diagnostic::severity)
        .containsAnyOf(Severity.ERROR, Severity.WARNING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "gif", "bmp"})
  void exactPixelArtNeedsNoOption(String type) throws IOException {
    Reading reading = read(file(PixelArtTest.art(BufferedImage.TYPE_INT_RGB, 3), type));

    assertThat(reading.puzzle(Nonogram.class).goal()).contains(Picture.of("##.#", ".#..", "####"));
    assertThat(reading.format().info().id()).isEqualTo(type.equals("png") ? "png" : "picture");
  }

  @ParameterizedTest
  @CsvSource({"1, ends before", "2, ends before", "4, only wraps", "5, only wraps"})
  void aBmpThatStatesAGigabyteIsRefusedBeforeItIsDecoded(byte compression, String cause)
      throws IOException {
    byte[] file = photo("bmp");
    file[30] = compression;
    file[37] = 0x40;

    assertThatThrownBy(() -> read(file, "size=4").puzzle()).hasMessageContaining(cause);
  }

  @Test
  void findsTheInksAndMakesNoneOfAnEdge() throws IOException {
    BufferedImage image = smooth(BufferedImage.TYPE_INT_RGB, 0xC02020, 0xF8F8F0);
    for (int i = 0; i < 150 * 100; i++) {
      image.setRGB(253 + i % 150, i / 150, 0x2040C0);
    }
    Nonogram puzzle = read(file(image, "jpeg"), "size=8", "colors=5").puzzle(Nonogram.class);

    assertThat(puzzle.goal())
        .contains(
            Picture.of("11...222", "11...222", "11......", "11......", "111111..", "111111.."));
    assertThat(Shades.areAlike(puzzle.palette().displayShade(2), new Rgb(0x2040C0))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"FF202020, 1", "FFFFFFFF, 1", "FFE0C020, 3", "FFFFFFFF, 3"})
  void whatIsTransparentIsEmptyWhateverItsHiddenColour(String ink, int colors) throws IOException {
    assertThat(
            goal(
                file(
                    smooth(BufferedImage.TYPE_INT_ARGB, Integer.parseUnsignedInt(ink, 16), 0),
                    "png"),
                "size=4",
                "colors=" + colors))
        .isEqualTo(ELL);
  }

  @ParameterizedTest
  @CsvSource({
    "1, #... #... ###.",
    "2, ...# ...# .###",
    "3, .### ...# ...#",
    "4, ###. #... #...",
    "5, ### ..# ..# ...",
    "6, ### #.. #.. ...",
    "7, ... #.. #.. ###",
    "8, ... ..# ..# ###"
  })
  void aPhotoIsTurnedAsItsCameraWas(int orientation, String rows) throws IOException {
    byte[] jpeg = photo("jpeg");
    byte[] exif =
        HexFormat.of()
            .parseHex(
                "ffe10022457869660000"
                    + "4d4d002a00000008"
                    + "0001"
                    + "011200030000000100"
                    + "0"
                    + orientation
                    + "0000"
                    + "00000000");
    byte[] file =
        ByteBuffer.allocate(jpeg.length + exif.length)
            .put(jpeg, 0, 2)
            .put(exif)
            .put(jpeg, 2, jpeg.length - 2)
            .array();

    assertThat(goal(file, "size=4")).isEqualTo(Picture.of(rows.split(" ", -1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void thinLinesSurviveAndADarkBackgroundCanBeEmpty(int colors) throws IOException {
    BufferedImage lines = new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 400 * 300)
        .forEach(
            i ->
                lines.setRGB(
                    i % 400, i / 400, i % 400 / 5 == 1 || i / 400 / 5 == 58 ? 0x203040 : -1));
    Picture drawn = goal(file(lines, "png"), "size=20", "colors=" + colors);

    assertThat(drawn).isEqualTo(Picture.of(20, 15, (x, y) -> x == 0 || y == 14 ? 1 : 0));
    assertThat(
            goal(
                file(smooth(BufferedImage.TYPE_INT_RGB, 0xE02020, 0x101030), "png"),
                "size=4",
                "background=dark",
                "colors=" + colors))
        .isEqualTo(ELL);
  }

  @Test
  void aLargeDrawingIsNoPixelArtAndNearlyWhiteIsNoInk() throws IOException {
    BufferedImage drawing = new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB);
    BufferedImage art = new BufferedImage(4, 3, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 400 * 300)
        .forEach(
            i ->
                drawing.setRGB(
                    i % 400, i / 400, Math.hypot(i % 400 - 200, i / 400.0 - 150) < 99 ? 0 : -1));
    IntStream.range(0, 12)
        .forEach(i -> art.setRGB(i % 4, i / 4, ELL.color(i % 4, i / 4) == 1 ? 0 : 0xFEFEFE));

    assertThatThrownBy(() -> read(file(drawing, "png")).puzzle())
        .hasMessageContaining("400x300 cells")
        .hasMessageContaining("picture.size");
    assertThat(read(file(drawing, "png"), "size=400").puzzle().height()).isEqualTo(300);
    assertThat(read(file(art, "png")).puzzle()).isEqualTo(Nonogram.builder(ELL).build());
  }
}
