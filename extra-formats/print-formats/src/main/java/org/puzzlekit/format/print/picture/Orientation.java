package org.puzzlekit.format.print.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.format.print.pixelart.Pixels;
import org.puzzlekit.format.print.pixelart.PngReader;

/**
 * Turns a photograph the way that its camera was held, which Exif gives as a number from 1 to 8.
 */
final class Orientation {
  private static final int UPRIGHT = 1;

  private Orientation() {}

  static int of(ImageType type, byte[] start) {
    try {
      byte[] exif =
          type == ImageType.JPEG
              ? exifOfJpeg(start)
              : type == ImageType.PNG ? exifOfPng(start) : null;
      Entry entry =
          exif == null
              ? null
              : new TIFFReader().read(streamOf(exif)).getEntryById(TIFF.TAG_ORIENTATION);
      return entry != null && entry.getValue() instanceof Number number
          ? number.intValue()
          : UPRIGHT;
    } catch (IOException | RuntimeException e) {
      // Viewers, too, show such a picture as it is stored.
      return UPRIGHT;
    }
  }

  private static byte @Nullable [] exifOfJpeg(byte[] start) throws IOException {
    List<JPEGSegment> segments = JPEGSegmentUtil.readSegments(streamOf(start), JPEG.APP1, "Exif");
    if (segments.isEmpty()) {
      return null;
    }
    // The identifier ends in two zeros, of which only one has been read.
    byte[] data = segments.get(0).data().readAllBytes();
    return Arrays.copyOfRange(data, 1, data.length);
  }

  private static byte @Nullable [] exifOfPng(byte[] start) {
    ByteBuffer file = ByteBuffer.wrap(start);
    for (long chunk = PngReader.SIGNATURE.length();
        chunk + 12 <= start.length;
        chunk += 12 + Integer.toUnsignedLong(file.getInt((int) chunk))) {
      int data = (int) chunk + 8;
      if (new String(start, data - 4, 4, ISO_8859_1).equals("eXIf")) {
        return Arrays.copyOfRange(
            start, data, data + Math.min(file.getInt(data - 8), start.length - data));
      }
    }
    return null;
  }

  private static ImageInputStream streamOf(byte[] bytes) {
    return new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes));
  }

  static Pixels upright(Pixels stored, int orientation) {
    if (orientation <= UPRIGHT || orientation > 8) {
      return stored;
    }
    boolean transposed = orientation >= 5;
    boolean fromRight =
        orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
    boolean fromBottom =
        orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    return Pixels.of(
        transposed ? stored.height() : stored.width(),
        transposed ? stored.width() : stored.height(),
        (x, y) -> {
          int column = transposed ? y : x;
          int row = transposed ? x : y;
          return stored.at(
              fromRight ? stored.width() - 1 - column : column,
              fromBottom ? stored.height() - 1 - row : row);
        });
  }
}
