package org.puzzlekit.format.xd.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.FlawLocations;
import org.puzzlekit.api.text.NumberedLine;
import org.puzzlekit.api.text.TitleLines;
import org.puzzlekit.format.xd.syntax.Sections;
import org.puzzlekit.format.xd.syntax.XdExtras;
import org.puzzlekit.format.xd.syntax.XdHeader;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;

/** Reads a file of any version: they do not say which they are. */
public final class XdReader {

  private XdReader() {}

  public static void read(InputStream in, ReadContext context) throws IOException {
    XdExtras extras = new XdExtras();
    String file = context.decode(in.readAllBytes());
    if (Sections.titleLength(file) > 0) {
      file = TitleLines.blank(file, Sections::startsFile, extras.omitted, context);
    }
    List<NumberedLine> lines =
        Sections.withoutComments(NumberedLine.allOf(file, context), extras.comments::add);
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
    for (Map.Entry<String, List<NumberedLine>> other : sections.others().entrySet()) {
      String text = Sections.join(other.getValue());
      if (!text.isEmpty()) {
        extras.sections.put(other.getKey(), text);
        extras.describe("the xd section \"" + other.getKey() + "\"");
      }
    }
    puzzle.metadata(header.metadata(Sections.join(sections.lines(Sections.NOTES))));
    String license = header.get("license").location();
    context.accept(extras.attachTo(puzzle, extras.omitted), new FlawLocations("").license(license));
  }
}
