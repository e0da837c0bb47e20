package org.puzzlekit.toolkit.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** Lends tests the contexts that only a kit can make. */
public final class Harness implements ReadableFormat, WritableFormat {
  public interface Step<T> {
    void run(T input, ReadContext context) throws IOException;
  }

  private static final Nonogram PUZZLE = Nonogram.builder(Picture.of("#")).build();

  private final Step<InputStream> reading;
  private final Function<Context, XmlWriter> writing;

  private Harness(Step<InputStream> reading, Function<Context, XmlWriter> writing) {
    this.reading = reading;
    this.writing = writing;
  }

  /** Runs the step as a format's reader, and returns what it reported or threw. */
  public static List<Diagnostic> run(InputStream in, Step<InputStream> step) {
    List<Diagnostic> found = new ArrayList<>();
    PuzzleKit.builder()
        .build()
        .readAll(in, new Harness(step, XmlWriter::document), r -> found.addAll(r.diagnostics()));
    return found;
  }

  static List<Diagnostic> diagnostics(String xml) {
    return run(new ByteArrayInputStream(xml.getBytes(UTF_8)), XmlReader::read);
  }

  static XmlElement parse(String xml) {
    return parse(xml.getBytes(UTF_8));
  }

  static XmlElement parse(byte[] xml) {
    List<XmlElement> roots = new ArrayList<>();
    List<Diagnostic> found =
        run(new ByteArrayInputStream(xml), (in, context) -> roots.add(XmlReader.read(in, context)));
    assertThat(roots).as(found.toString()).hasSize(1);
    return roots.get(0);
  }

  static Encoded encode(Function<Context, XmlWriter> writing) throws IOException {
    Harness format = new Harness(XmlReader::read, writing);
    return PuzzleKit.builder().build().encode(PUZZLE.toBuilder().goal(null).build(), format);
  }

  static String written(Function<Context, XmlWriter> writing) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    encode(writing).writeTo(out);
    return out.toString(UTF_8);
  }

  @Override
  public FormatInfo info() {
    return FormatInfo.builder("test", "Test").extensions("xml").kinds(Nonogram.KIND).build();
  }

  @Override
  public Confidence detect(Probe probe) {
    return Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    reading.run(in, context);
    context.accept(PUZZLE);
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    out.write(writing.apply(context).toBytes());
  }
}
