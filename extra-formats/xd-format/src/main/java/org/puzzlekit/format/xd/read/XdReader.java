package org.puzzlekit.format.xd.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.FlawLocations;
import org.puzzlekit.api.support.MemoryBudget;
import org.puzzlekit.api.text.LineReader;
import org.puzzlekit.api.text.TitleLines;
import org.puzzlekit.format.xd.syntax.NumberedLine;
import org.puzzlekit.format.xd.syntax.Sections;
import org.puzzlekit.format.xd.syntax.XdExtras;
import org.puzzlekit.format.xd.syntax.XdHeader;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;

/** Reads a file of any version: they do not say which they are. */
public final class XdReader {
  // Roughly what a line takes in memory, relative to the bytes that a file may have.
  private static final int BYTES_PER_LINE = 64;

  private XdReader() {}

  public static void read(InputStream in, ReadContext context) throws IOException {
    XdExtras extras = new XdExtras();
    String file = context.decode(in.readAllBytes());
    if (Sections.titleLength(file) > 0) {
      file = TitleLines.blank(file, Sections::startsFile, extras.omitted, context);
    }
    List<NumberedLine> lines = Sections.withoutComments(lines(file, context), extras.comments::add);
    if (!extras.comments.isEmpty()) {
      extras.describe("the comments");
    }
    Sections sections = new Sections(SecondPuzzle.cutOff(lines, context));
    XdHeader header = new XdHeader(sections.filled(Sections.METADATA), extras, context);
    extras.splitCharacter = header.get("splitcharacter").text();
    extras.hasDesign = !sections.filled(Sections.DESIGN).isEmpty();
    extras.literalBackslashes = header.get("backslashes").text().equalsIgnoreCase("text");
    ClueLines clues = new ClueLines(sections.filled(Sections.CLUES), context);
    Grid drawn = new GridReader(sections, header, extras, context).read(clues);
    Crossword.Builder puzzle =
        new ClueReader(clues, drawn, extras, context).read(header.get("cluegroup").text());
    sections
        .others()
        .forEach(
            (name, content) -> {
              String text = Sections.join(content);
              if (!text.isEmpty()) {
                extras.sections.put(name, text);
                extras.describe("the xd section \"" + name + "\"");
              }
            });
    puzzle.metadata(header.metadata(Sections.join(sections.lines(Sections.NOTES))));
    extras.original = puzzle.build();
    extras.omitted.attachWith(puzzle.attach(extras)::attach);
    context.accept(puzzle.build(), new FlawLocations("").license(header.get("license").location()));
  }

  private static List<NumberedLine> lines(String file, ReadContext context) throws IOException {
    LineReader reader = new LineReader(new StringReader(file));
    MemoryBudget budget = new MemoryBudget(context, BYTES_PER_LINE, "the file has too many lines");
    List<NumberedLine> lines = new ArrayList<>();
    for (String text = reader.readLine(); text != null; text = reader.readLine()) {
      budget.spend(1, reader::location);
      lines.add(new NumberedLine(reader.lineNumber(), withoutPadding(text)));
    }
    return lines;
  }

  /** Old transfers pad a file with NUL or end it with Ctrl-Z. */
  private static String withoutPadding(String line) {
    return line.trim().isEmpty() ? "" : line;
  }
}
