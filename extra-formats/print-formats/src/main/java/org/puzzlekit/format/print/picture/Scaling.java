package org.puzzlekit.format.print.picture;

import org.puzzlekit.format.print.pixelart.Pixels;

/** Changes the size of a picture. Each new pixel is the average of the area that it covers. */
final class Scaling {
  private Scaling() {}

  static Pixels to(Pixels source, int width, int height) {
    double across = source.width() / (double) width;
    double down = source.height() / (double) height;
    return Pixels.of(width, height, (x, y) -> average(source, x * across, y * down, across, down));
  }

  /** A colour counts by how opaque it is, so that hidden colours do not bleed in. */
  private static int average(Pixels source, double left, double top, double width, double height) {
    double opaque = 0;
    double[] sums = new double[3];
    for (int y = (int) top; y < Math.min(source.height(), top + height); y++) {
      double rowShare = Math.min(y + 1, top + height) - Math.max(y, top);
      for (int x = (int) left; x < Math.min(source.width(), left + width); x++) {
        int argb = source.at(x, y);
        double weight =
            rowShare * (Math.min(x + 1, left + width) - Math.max(x, left)) * (argb >>> 24);
        opaque += weight;
        for (int channel = 0; channel < 3; channel++) {
          sums[channel] += weight * (argb >> (16 - 8 * channel) & 0xFF);
        }
      }
    }
    int argb = (int) Math.round(opaque / (width * height));
    for (double sum : sums) {
      argb = argb << 8 | (opaque > 0 ? (int) Math.round(sum / opaque) : 0xFF);
    }
    return argb;
  }
}
