package org.puzzlekit.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.puzzlekit.api.text.LineReader;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.crossword.Grid;

/** A bundle of one-row crosswords, a word a line, with a configurable identity. */
class WordFormat implements ReadableFormat, BundleFormat<byte[]> {
  private final FormatInfo info;
  private final Confidence confidence;

  WordFormat(String id, Confidence confidence, Feature... features) {
    this.info =
        FormatInfo.builder(id, id)
            .extensions(id)
            .sharedExtensions("txt")
            .kinds(Crossword.KIND)
            .holds(CrosswordFeatures.SOLUTION)
            .holds(features)
            .build();
    this.confidence = confidence;
  }

  @Override
  public FormatInfo info() {
    return info;
  }

  @Override
  public Confidence detect(Probe probe) {
    return probe.text().matches("[A-Z\n]+") ? confidence : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    LineReader lines = new LineReader(in, context);
    for (String word = lines.readLine(); word != null; word = lines.readLine()) {
      if (word.isEmpty()) {
        context.reject(FormatException.malformed("expected a word", lines.location()));
      } else {
        context.accept(Crossword.builder(Grid.of(word)).build());
      }
    }
  }

  @Override
  public byte[] prepare(Puzzle puzzle, Context context) {
    return ((Crossword) puzzle).grid().toString().getBytes(UTF_8);
  }

  @Override
  public Appender<byte[]> open(OutputStream out, Context context) {
    return Appender.joining(out, "", "", "");
  }
}
