package org.puzzlekit.format.plain;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.MetadataKeys;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.LineReader;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlReader;

/** Reads pictures, from which the clues follow. */
final class FreenonoReader {
  private static final MetadataKeys KEYS =
      MetadataKeys.NONE
          .with(Metadata.Field.TITLE, "name")
          .with(Metadata.Field.AUTHOR, "author")
          .with(Metadata.Field.NOTES, "desc")
          .with(Metadata.Field.DIFFICULTY, "difficulty")
          .with(Metadata.Field.IDENTIFIER, "id");
  private static final Pattern SIZE = Pattern.compile(" *+(\\d{1,9}) *+, *+(\\d{1,9}) *+");
  private static final Pattern OLDER_FORM =
      Pattern.compile("[^\n]*+\n" + SIZE + "\n[x ]*+(?:\n|$)");

  private static final int START_BYTES = 4096;

  private FreenonoReader() {}

  static boolean isOlderForm(String text) {
    return OLDER_FORM.matcher(text).lookingAt();
  }

  static void read(InputStream in, ReadContext context) throws IOException {
    PushbackInputStream whole = new PushbackInputStream(in, START_BYTES);
    byte[] start = whole.readNBytes(START_BYTES);
    whole.unread(start);
    if (isOlderForm(Probe.of("", start, true).text())) {
      readOlderForm(new LineReader(whole, context), context);
      return;
    }
    XmlReader xml = XmlReader.open(whole, context);
    while (!xml.nextName().isEmpty()) {
      xml.enter();
      xml.acceptEachChild("Nonogram", (puzzle, omitted) -> read(puzzle, omitted, context));
      xml.leave();
    }
  }

  private static Nonogram read(XmlElement puzzle, Omitted omitted, ReadContext context)
      throws FormatException {
    puzzle.describeOtherChildren(omitted, "line"::equals);
    // The level is the puzzle's place in the game's course, and a duration of 0 is no time limit.
    puzzle.describeOtherAttributes(
        omitted,
        "name",
        "author",
        "desc",
        "difficulty",
        "id",
        "width",
        "height",
        "level",
        puzzle.count("duration") == 0 ? "duration" : "");
    List<String> rows =
        puzzle.children("line").stream().map(line -> line.text().replaceAll("\\s", "")).toList();
    Picture picture = picture(rows, '_', puzzle.location(), context);
    if ((puzzle.count("width") >= 0 && puzzle.count("width") != picture.width())
        || (puzzle.count("height") >= 0 && puzzle.count("height") != picture.height())) {
      context.warning(
          "size-mismatch",
          "the size is given as "
              + puzzle.count("width")
              + "x"
              + puzzle.count("height")
              + ", but the picture is "
              + picture.width()
              + "x"
              + picture.height(),
          puzzle.location());
    }
    Metadata metadata =
        KEYS.read(
                key ->
                    Text.of(
                        key.equals("difficulty") && puzzle.count(key) == 0
                            ? ""
                            : puzzle.attributeText(key)))
            .build();
    Nonogram.Builder nonogram = Nonogram.builder(picture).metadata(metadata);
    omitted.attachWith(nonogram::attach);
    return nonogram.build();
  }

  /** Each puzzle is a name, a line "WIDTH,HEIGHT" and rows of x and spaces. */
  private static void readOlderForm(LineReader lines, ReadContext context) throws IOException {
    for (String name = lines.readLine(); name != null; name = lines.readLine()) {
      if (name.isBlank()) {
        continue;
      }
      Matcher size = SIZE.matcher(String.valueOf(lines.readLine()));
      String location = lines.location();
      if (!size.matches()) {
        throw FormatException.malformed("expected a size such as 10,15", location);
      }
      int width = Integer.parseInt(size.group(1));
      int height = Integer.parseInt(size.group(2));
      context.checkSize(width, height, location);
      List<String> rows = new ArrayList<>();
      while (rows.size() < height) {
        String row = lines.readLine();
        if (row == null || row.stripTrailing().length() > width) {
          throw FormatException.malformed(
              "expected " + height + " rows of " + width + " cells", lines.location());
        }
        rows.add((row + " ".repeat(width)).substring(0, width));
      }
      context.accept(
          Nonogram.builder(picture(rows, ' ', location, context))
              .metadata(Metadata.builder().title(name.strip()).build())
              .build());
    }
  }

  private static Picture picture(
      List<String> rows, char empty, String location, ReadContext context) throws FormatException {
    int width = rows.isEmpty() ? 0 : rows.get(0).length();
    context.checkSize(width, rows.size(), location);
    for (int y = 0; y < rows.size(); y++) {
      if (rows.get(y).length() != width
          || !rows.get(y).chars().allMatch(c -> c == 'x' || c == 'X' || c == empty)) {
        throw FormatException.malformed(
            "row "
                + (y + 1)
                + " is not "
                + width
                + " cells that are each \"x\" or \""
                + empty
                + "\"",
            location);
      }
    }
    return Picture.of(width, rows.size(), (x, y) -> rows.get(y).charAt(x) == empty ? 0 : 1);
  }
}
