package org.puzzlekit.testkit;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.Format;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Puzzle;

/** Wraps a format to see what it does with the streams that it is given. */
final class Watched implements ReadableFormat, WritableFormat {
  private final Format format;
  boolean closedStream;

  Watched(Format format) {
    this.format = format;
  }

  @Override
  public FormatInfo info() {
    return format.info();
  }

  @Override
  public Confidence detect(Probe probe) {
    return ((ReadableFormat) format).detect(probe);
  }

  /** Yields a few bytes a call, as pipes and decompressors may. */
  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    InputStream trickle =
        new FilterInputStream(in) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            return super.read(bytes, offset, Math.min(length, 3));
          }

          @Override
          public void close() {
            closedStream = true;
          }
        };
    ((ReadableFormat) format).read(trickle, context);
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    OutputStream watched =
        new FilterOutputStream(out) {
          @Override
          public void close() {
            closedStream = true;
          }
        };
    ((WritableFormat) format).write(puzzle, watched, context);
  }

  @Override
  public boolean holds(Feature feature, Puzzle puzzle) {
    return ((WritableFormat) format).holds(feature, puzzle);
  }
}
