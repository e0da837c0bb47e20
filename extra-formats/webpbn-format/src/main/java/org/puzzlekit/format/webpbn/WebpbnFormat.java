package org.puzzlekit.format.webpbn;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.support.MetadataKeys;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.NonogramFeatures;
import org.puzzlekit.toolkit.xml.XmlSniffer;
import org.puzzlekit.toolkit.xml.XmlWriter;

/** A set of nonograms in XML, black and white or coloured. */
public final class WebpbnFormat implements ReadableFormat, BundleFormat<byte[]> {
  static final String ID = "webpbn";
  static final String ROOT = "puzzleset";

  /** The elements that are metadata, in the order in which they are written. */
  static final MetadataKeys KEYS =
      MetadataKeys.NONE
          .with(Metadata.Field.SOURCE, "source")
          .with(Metadata.Field.IDENTIFIER, "id")
          .with(Metadata.Field.TITLE, "title")
          .with(Metadata.Field.AUTHOR, "author")
          .with(Metadata.Field.COPYRIGHT, "copyright")
          .with(Metadata.Field.NOTES, "description");

  private static final FormatInfo INFO =
      FormatInfo.builder(ID, "webpbn XML")
          .sharedExtensions("xml")
          .extensions("pbn")
          .kinds(Nonogram.KIND)
          .holds(KEYS.fields())
          .holds(
              NonogramFeatures.COLORS,
              NonogramFeatures.INK_COLOR,
              NonogramFeatures.BACKGROUND_COLOR,
              NonogramFeatures.GOAL)
          .build();

  /** For the service loader. */
  public WebpbnFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    return XmlSniffer.rootName(probe).equals(ROOT) ? Confidence.CERTAIN : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    SetReader.read(in, context);
  }

  @Override
  public byte[] prepare(Puzzle puzzle, Context context) throws IOException {
    return WebpbnWriter.write((Nonogram) puzzle, context);
  }

  @Override
  public Appender<byte[]> open(OutputStream out, Context context) {
    return Appender.joining(
        out, XmlWriter.DECLARATION + "<" + ROOT + ">\n", "", "</" + ROOT + ">\n");
  }
}
