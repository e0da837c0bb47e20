package org.puzzlekit.format.xd;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.text.LineReader;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;

/** Reads a file of any version: they do not say which they are. */
final class XdReader {
  // Roughly what a line takes in memory, relative to the bytes that a file may have.
  private static final int BYTES_PER_LINE = 64;

  private XdReader() {}

  static void read(InputStream in, ReadContext context) throws IOException {
    Sections sections = new Sections(lines(in, context));
    XdExtras extras = new XdExtras();
    Header header = new Header(sections.filled(Sections.METADATA), extras, context);
    extras.splitCharacter = header.get("splitcharacter").text();
    ClueReader clues = new ClueReader(sections.filled(Sections.CLUES), extras, context);
    Grid drawn = new GridReader(sections, header, extras, context).read(clues.names());
    Crossword.Builder puzzle = clues.placeIn(drawn, header.get("cluegroup").text());
    sections
        .others()
        .forEach(
            (name, lines) -> {
              String text = Sections.join(lines);
              if (!text.isEmpty()) {
                extras.sections.put(name, text);
                extras.contents.add("the xd section \"" + name + "\"");
              }
            });
    puzzle.metadata(header.metadata(Sections.join(sections.lines(Sections.NOTES)))).attach(extras);
    context.accept(
        puzzle.build(), part -> part.equals("license") ? header.get(part).location() : "");
  }

  private static List<Line> lines(InputStream in, ReadContext context) throws IOException {
    LineReader reader = new LineReader(in, context);
    long bound = context.limit(Limit.PUZZLE_BYTES);
    List<Line> lines = new ArrayList<>();
    for (String text = reader.readLine(); text != null; text = reader.readLine()) {
      if (lines.size() > Math.max(bound / BYTES_PER_LINE, Short.MAX_VALUE)) {
        throw Limit.PUZZLE_BYTES.exceeded(
            "the file has more than " + lines.size() + " lines", bound, reader.location());
      }
      lines.add(new Line(reader.lineNumber(), withoutPadding(text)));
    }
    return lines;
  }

  /** Old transfers pad a file with NUL or end it with Ctrl-Z. */
  private static String withoutPadding(String line) {
    return line.trim().isEmpty() ? "" : line;
  }
}
