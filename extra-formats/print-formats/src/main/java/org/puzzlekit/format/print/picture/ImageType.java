package org.puzzlekit.format.print.picture;

import java.util.Optional;
import java.util.stream.IntStream;
import org.puzzlekit.api.Probe;
import org.puzzlekit.format.print.pixelart.PngReader;

/** The kinds of picture file that are read, by their names in ImageIO. */
public enum ImageType {
  PNG,
  JPEG,
  GIF,
  BMP;

  public static Optional<ImageType> of(Probe probe) {
    if (probe.hasAt(0, PngReader.SIGNATURE)) {
      return Optional.of(PNG);
    } else if (probe.hasAt(0, "\u00FF\u00D8\u00FF")) {
      return Optional.of(JPEG);
    } else if (probe.hasAt(0, "GIF87a") || probe.hasAt(0, "GIF89a")) {
      return Optional.of(GIF);
    }
    // Text may start with BM too, but has no header length after it.
    boolean bitmap =
        probe.hasAt(0, "BM")
            && IntStream.of(12, 40, 52, 56, 64, 108, 124)
                .anyMatch(length -> probe.hasAt(14, (char) length + "\0\0\0"));
    return bitmap ? Optional.of(BMP) : Optional.empty();
  }
}
