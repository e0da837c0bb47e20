package org.puzzlekit.format.print.pixelart;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.format.print.options.PictureOptions;

/** Decodes a PNG once its header and checksums show that it is whole and small enough. */
public final class PngReader {
  public static final String SIGNATURE = "\u0089PNG\r\n\u001a\n";

  private static final int CHUNK_OVERHEAD = 12;
  private static final int HEADER_LENGTH = 13;
  private static final int WIDTH_OFFSET = 16;
  private static final int DEPTH_OFFSET = 24;
  private static final int HEADER_END = 33;
  private static final int GRAY = 0;
  private static final long MAX_SIDE = 16_384;

  private PngReader() {}

  public static BufferedImage read(InputStream in, ReadContext context) throws IOException {
    InputStream all = new BufferedInputStream(in);
    all.mark(HEADER_END);
    byte[] header = all.readNBytes(HEADER_END);
    if (!text(header, 0, Math.min(header.length, 8)).equals(SIGNATURE)) {
      throw FormatException.malformed("the file does not start with the PNG signature", at(0));
    }
    if (header.length == HEADER_END && text(header, WIDTH_OFFSET - 4, 4).equals("IHDR")) {
      checkPixels(sideAt(header, WIDTH_OFFSET), sideAt(header, WIDTH_OFFSET + 4), context);
    }
    all.reset();
    byte[] file = all.readAllBytes();
    int transparency = checkChunks(file, context);
    int depth = file[DEPTH_OFFSET];
    int transparentGray = -1;
    if (transparency > 0 && file[DEPTH_OFFSET + 1] == GRAY && depth < Byte.SIZE) {
      // ImageIO scales such a picture to 8 bits but not its transparent value, so it is kept from
      // it.
      transparentGray = file[transparency + 9] & ((1 << depth) - 1);
      file[transparency + 5] = 'x';
    }
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream stream =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      reader.setInput(stream, true, true);
      return transparentGray < 0
          ? reader.read(0)
          : withTransparent(reader.read(0), depth, transparentGray);
    } catch (IOException | RuntimeException e) {
      throw undecodable(e);
    } finally {
      reader.dispose();
    }
  }

  /** The error for whatever ImageIO has thrown. */
  public static FormatException undecodable(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError error) {
        throw error;
      } else if (cause instanceof FormatException known) {
        return known;
      }
    }
    Throwable cause = failure.getCause() != null ? failure.getCause() : failure;
    return FormatException.malformed(
        "the picture cannot be decoded: "
            + Objects.toString(cause.getMessage(), "its data ends early"),
        "");
  }

  /**
   * Whether {@link #read} takes a picture as large as this file's, whose chunks have been checked.
   */
  public static boolean fitsPixelArt(byte[] file) {
    return Math.max(sideAt(file, WIDTH_OFFSET), sideAt(file, WIDTH_OFFSET + 4)) <= MAX_SIDE;
  }

  private static long sideAt(byte[] file, int offset) {
    return Integer.toUnsignedLong(ByteBuffer.wrap(file).getInt(offset));
  }

  private static BufferedImage withTransparent(BufferedImage image, int depth, int gray) {
    byte[] levels = new byte[1 << depth];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) (i * 255 / (levels.length - 1));
    }
    IndexColorModel colors =
        new IndexColorModel(depth, levels.length, levels, levels, levels, gray);
    return new BufferedImage(colors, image.getRaster(), false, null);
  }

  /**
   * ImageIO ignores checksums, and damaged pixels would make another puzzle.
   *
   * @return the offset of a chunk that names one transparent grey, or 0
   */
  public static int checkChunks(byte[] file, ReadContext context) throws FormatException {
    ByteBuffer bytes = ByteBuffer.wrap(file);
    int first = SIGNATURE.length();
    int offset = first;
    int transparency = 0;
    while (true) {
      int room = file.length - offset - CHUNK_OVERHEAD;
      int length = room < 0 ? -1 : bytes.getInt(offset);
      if (length < 0 || length > room) {
        throw FormatException.malformed("the file ends before the picture does", at(offset));
      }
      String type = text(file, offset + 4, 4);
      CRC32 checksum = new CRC32();
      checksum.update(file, offset + 4, length + 4);
      if ((int) checksum.getValue() != bytes.getInt(offset + 8 + length)) {
        throw FormatException.malformed("a chunk does not match its checksum", at(offset));
      }
      if (offset == first) {
        if (!type.equals("IHDR") || length != HEADER_LENGTH) {
          throw FormatException.malformed("the first chunk is not the header IHDR", at(offset));
        }

      } else if (type.equals("acTL")) {
        context.note(
            "dialect", "the picture is animated; only its still image is read", at(offset));
      } else if (type.equals("tRNS") && length == 2) {
        transparency = offset;
      } else if (type.equals("IEND")) {
        return transparency;
      }
      offset += CHUNK_OVERHEAD + length;
    }
  }

  // Enlarged art has more pixels than cells, so a lowered limit applies to the cells alone.
  private static void checkPixels(long width, long height, ReadContext context)
      throws FormatException {
    long side =
        Math.min(
            MAX_SIDE, Math.max(context.limit(Limit.GRID_SIDE), Limit.GRID_SIDE.defaultValue()));
    if (Math.max(width, height) > MAX_SIDE || width * height > side * side) {
      FormatException beyond =
          Limit.GRID_SIDE.exceeded(
              "the picture is " + width + "x" + height + " pixels, too large for pixel art",
              side,
              "");
      throw new FormatException(
          beyond.diagnostic().code(),
          beyond.diagnostic().message() + PictureOptions.ADVICE,
          at(WIDTH_OFFSET));
    }
  }

  private static String text(byte[] file, int offset, int length) {
    return new String(file, offset, length, ISO_8859_1);
  }

  private static String at(int offset) {
    return String.format(Locale.ROOT, "byte 0x%X", offset);
  }
}
