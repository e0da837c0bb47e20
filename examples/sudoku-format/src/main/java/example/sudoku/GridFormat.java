package example.sudoku;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.api.text.LineReader;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

/** One sudoku in a .sdk file: nine rows of nine cells, after an optional "#D title" line. */
public final class GridFormat implements ReadableFormat, WritableFormat {
  private static final String TITLE = "#D ";
  private static final FormatInfo INFO =
      FormatInfo.builder("sdk", "Sudoku grid")
          .extensions("sdk")
          .kinds(Sudoku.KIND)
          .holds(Metadata.Field.TITLE)
          .build();

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Confidence detect(Probe probe) {
    boolean fits = probe.text().matches("(#D [^\n]*\n)?([1-9.]{9}\n){8}[1-9.]{9}\\s*");
    return fits ? Confidence.LIKELY : Confidence.NONE;
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    LineReader lines = new LineReader(in, context);
    Metadata.Builder metadata = Metadata.builder();
    StringBuilder cells = new StringBuilder();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.startsWith(TITLE)) {
        metadata.title(line.substring(TITLE.length()));
      } else if (line.matches("[1-9.]{9}")) {
        cells.append(line);
      } else if (!line.isBlank()) {
        throw FormatException.malformed("expected nine digits or dots", lines.location());
      }
    }
    if (cells.length() != 81) {
      throw FormatException.malformed(
          "expected 9 rows but found " + cells.length() / 9, lines.location());
    }
    context.accept(new Sudoku(cells.toString(), metadata.build()));
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    String title = puzzle.metadata().title().replaceAll("[\\p{Cc}]+", " ");
    if (!title.equals(puzzle.metadata().title())) {
      context.loss("text", "line breaks and control characters in the title become spaces");
    }
    String rows = ((Sudoku) puzzle).cells().replaceAll(".{9}", "$0\n");
    out.write(((title.isEmpty() ? "" : TITLE + title + "\n") + rows).getBytes(UTF_8));
  }
}
