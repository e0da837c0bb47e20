package org.puzzlekit.format.print;

import java.io.IOException;
import java.io.InputStream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.format.print.options.PictureOptions;
import org.puzzlekit.format.print.picture.ImageType;
import org.puzzlekit.format.print.picture.PictureReader;
import org.puzzlekit.model.nonogram.Nonogram;

/** Makes a nonogram of any PNG, JPEG, GIF or BMP. Read-only. */
public final class PictureFormat implements ReadableFormat {
  private static final FormatInfo INFO =
      FormatInfo.builder("picture", "Any picture, made a nonogram")
          .sharedExtensions("jpg", "jpeg", "gif", "bmp")
          .kinds(Nonogram.KIND)
          .rendering()
          .streamsLargeFiles()
          .options(
              PictureOptions.SIZE,
              PictureOptions.COLORS,
              PictureOptions.THRESHOLD,
              PictureOptions.BACKGROUND,
              PictureOptions.CROP)
          .build();

  /** For the service loader. */
  public PictureFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    // Collections are full of thumbnails and logos, and a PNG is first of all pixel art.
    return probe.isNamedDirectly()
            && ImageType.of(probe).filter(type -> type != ImageType.PNG).isPresent()
        ? Confidence.CERTAIN
        : Confidence.NONE;
  }

  @Override
  public boolean readsOnRequest(Probe probe) {
    return ImageType.of(probe).isPresent();
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    context.accept(PictureReader.read(in, context));
  }
}
