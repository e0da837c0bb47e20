package org.puzzlekit.format.print.picture;

import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileCacheImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.ByteReader;
import org.puzzlekit.format.print.pixelart.Pixels;
import org.puzzlekit.format.print.pixelart.PngReader;

/**
 * Decodes a picture file of any size in bounded memory, by passing over rows and columns of a large
 * one.
 */
final class ImageDecoder {
  private static final int MOST_BYTES_IN_MEMORY = 8 << 20;
  private static final long MOST_DECODED_PIXELS = 2048 * 2048;
  private static final long MOST_PIXELS = 400_000_000;
  private static final int MOST_SIDE = 65_535;
  private static final int BMP_HEADER_SIZE = 14;
  private static final int BMP_COMPRESSION = 30;
  private static final int BMP_DATA_SIZE = 34;
  private static final Set<Integer> BMP_RUN_LENGTHS = Set.of(1, 2);
  private static final Set<Integer> BMP_EMBEDDED = Set.of(4, 5);

  /** If it is not whole, it has only every second pixel or fewer. */
  record Decoded(Pixels pixels, boolean whole) {}

  private ImageDecoder() {}

  static Decoded decode(InputStream in, ReadContext context) throws IOException {
    InputStream all = new BufferedInputStream(in);
    all.mark(MOST_BYTES_IN_MEMORY + 1);
    byte[] start = all.readNBytes(MOST_BYTES_IN_MEMORY);
    all.reset();
    boolean complete = start.length < MOST_BYTES_IN_MEMORY;
    ImageType type =
        ImageType.of(Probe.of("", start, true))
            .orElseThrow(
                () -> FormatException.malformed("the file is not a PNG, JPEG, GIF or BMP", ""));
    int orientation = Orientation.of(type, start);
    if (type == ImageType.PNG && complete) {
      PngReader.checkChunks(start, context);
    } else if (type == ImageType.BMP) {
      checkCompression(start, complete);
    }

    ImageReader reader = ImageIO.getImageReadersByFormatName(type.name()).next();
    try (ImageInputStream stream =
        complete
            ? new MemoryCacheImageInputStream(all)
            : new FileCacheImageInputStream(all, null)) {
      reader.setInput(stream, true, true);
      reader.addIIOReadWarningListener((source, warning) -> report(warning, context));
      int step = stepFor(reader.getWidth(0), reader.getHeight(0));
      ImageReadParam settings = reader.getDefaultReadParam();
      settings.setSourceSubsampling(step, step, 0, 0);
      BufferedImage image =
          type == ImageType.PNG && complete && step == 1 && PngReader.fitsPixelArt(start)
              ? PngReader.read(new ByteArrayInputStream(start), context)
              : reader.read(0, settings);
      return new Decoded(Orientation.upright(Pixels.of(image), orientation), step == 1);
    } catch (IOException | RuntimeException e) {
      throw PngReader.undecodable(e);
    } finally {
      reader.dispose();
    }
  }

  /**
   * ImageIO sets aside as many bytes as a compressed BMP states, and holds a picture inside it to
   * no limit.
   */
  private static void checkCompression(byte[] start, boolean complete) throws FormatException {
    ByteBuffer header =
        ByteBuffer.wrap(Arrays.copyOf(start, BMP_DATA_SIZE + Integer.BYTES))
            .order(ByteOrder.LITTLE_ENDIAN);
    int compression = header.getInt(BMP_HEADER_SIZE) < 40 ? 0 : header.getInt(BMP_COMPRESSION);
    if (BMP_EMBEDDED.contains(compression)) {
      throw FormatException.unsupported(
          "the BMP only wraps a JPEG or PNG; save it as one of those",
          ByteReader.location(BMP_COMPRESSION));
    } else if (BMP_RUN_LENGTHS.contains(compression)
        && complete
        && Integer.toUnsignedLong(header.getInt(BMP_DATA_SIZE)) > start.length) {
      throw FormatException.malformed(
          "the file ends before the picture does", ByteReader.location(BMP_DATA_SIZE));
    }
  }

  /** A decoder fills what it cannot read with grey, and only warns. */
  private static void report(String warning, ReadContext context) {
    if (warning.matches("(?is).*(truncated|premature|corrupt).*")) {
      context.warning(
          "cut-short",
          "the picture is damaged or cut short, so a part of it may be wrong: " + warning.strip(),
          "");
    }
  }

  private static int stepFor(int width, int height) throws FormatException {
    if ((long) width * height > MOST_PIXELS || Math.max(width, height) > MOST_SIDE) {
      throw FormatException.unsupported(
          "the picture is "
              + width
              + "x"
              + height
              + " pixels; it can have 400 million in all and "
              + MOST_SIDE
              + " a side",
          "");
    }
    return (int) Math.max(1, Math.ceil(Math.sqrt((double) width * height / MOST_DECODED_PIXELS)));
  }
}
