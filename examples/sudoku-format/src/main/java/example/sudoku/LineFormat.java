package example.sudoku;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.text.LineReader;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

/** Any number of sudokus in a .sdm file: 81 digits a line, with 0 for an empty cell. */
public final class LineFormat implements ReadableFormat, BundleFormat<byte[]> {
  // It declares no features, so puzzlekit reports a title as lost with no code here.
  private static final FormatInfo INFO =
      FormatInfo.builder("sdm", "Sudoku list").extensions("sdm").kinds(Sudoku.KIND).build();

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    return probe.text().matches("(?s)\\d{81}(\n.*)?") ? Confidence.LIKELY : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    LineReader lines = new LineReader(in, context);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.matches("\\d{81}")) {
        context.accept(new Sudoku(line.replace('0', '.'), Metadata.EMPTY));
      } else if (!line.isBlank()) {
        context.reject(FormatException.malformed("expected 81 digits", lines.location()));
      }
    }
  }

  @Override
  public byte[] prepare(Puzzle puzzle, Context context) {
    return (((Sudoku) puzzle).cells().replace('.', '0') + "\n").getBytes(UTF_8);
  }

  @Override
  public Appender<byte[]> open(OutputStream out, Context context) {
    return Appender.joining(out, "", "", "");
  }
}
