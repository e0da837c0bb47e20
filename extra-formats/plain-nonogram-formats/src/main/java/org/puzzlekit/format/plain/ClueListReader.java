package org.puzzlekit.format.plain;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.MetadataKeys;
import org.puzzlekit.api.support.NonogramClues;
import org.puzzlekit.api.support.NonogramDraft;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.LineReader;
import org.puzzlekit.api.text.TitleLines;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.json.JsonReader;
import org.puzzlekit.toolkit.json.JsonSniffer;

/** Reads the two-block and the JSON form, and leaves the INI form to {@link IniClues}. */
final class ClueListReader {
  private static final Pattern CLUE = Pattern.compile("\\d[\\d\\s,;]*+");
  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[\\s,;]++");
  private static final Pattern ONLY_SEPARATORS = Pattern.compile("(?m)^[ \t,;]++$");
  private static final MetadataKeys KEYS =
      MetadataKeys.NONE
          .with(Metadata.Field.TITLE, "title", "name")
          .with(Metadata.Field.AUTHOR, "author");
  private static final Set<String> KNOWN =
      Set.of("rows", "columns", "cols", "title", "name", "author", "width", "height");

  private ClueListReader() {}

  static boolean isClue(String line) {
    return CLUE.matcher(line).matches();
  }

  /** A spreadsheet writes a blank line as a row of separators. */
  static String withoutEmptyCells(String text) {
    return ONLY_SEPARATORS.matcher(text).replaceAll("");
  }

  static void read(InputStream in, ReadContext context) throws IOException {
    byte[] file = in.readAllBytes();
    Probe probe = Probe.of("", file, true);
    if (IniClues.isIni(probe.text())) {
      IniClues.read(new LineReader(new ByteArrayInputStream(file), context), context);
    } else if (!JsonSniffer.topLevel(probe).isEmpty()) {
      readJson(JsonReader.open(new ByteArrayInputStream(file), context), context);
    } else {
      readBlocks(context.decode(file), context);
    }
  }

  private static void readBlocks(String text, ReadContext context) throws IOException {
    Omitted omitted = new Omitted();
    NonogramDraft draft = new NonogramDraft("", omitted, context);
    LineReader lines =
        new LineReader(
            new StringReader(TitleLines.blank(text, ClueListReader::isClue, omitted, context)));
    int blocks = 0;
    int blanks = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      String clue = withoutEmptyCells(line).trim();
      boolean startsBlock = !clue.isEmpty() && (blocks == 0 || blanks > 0);
      if (startsBlock && blocks == 1 && blanks > 1) {
        context.note(
            "dialect",
            "several blank lines part the blocks; write an empty row or column as 0",
            lines.location());
      }
      if (startsBlock && ++blocks > 2) {
        throw FormatException.malformed(
            "a third block of clues starts here; write an empty row or column as 0",
            lines.location());
      }
      blanks = clue.isEmpty() ? blanks + 1 : 0;
      if (blanks == 0) {
        (blocks == 1 ? draft.rows() : draft.columns())
            .add(
                blocks(BETWEEN_NUMBERS.splitAsStream(clue).toList(), lines.location()),
                lines.location());
      }
    }
    if (blocks < 2) {
      throw FormatException.malformed(
          "expected the row clues, a blank line and the column clues", lines.location());
    }
    context.accept(draft.toBuilder().build(), draft.locations());
  }

  private static void readJson(JsonReader json, ReadContext context) throws IOException {
    Map<String, Object> top = json.wholeObject();
    Json.describeOtherKeys(top, json.omitted(), KNOWN);
    Metadata metadata = KEYS.read(key -> Text.of(Json.text(top.get(key)))).build();
    NonogramDraft draft = new NonogramDraft("", json.omitted(), context);
    addClues(top, "rows", draft.rows());
    addClues(top, top.containsKey("cols") ? "cols" : "columns", draft.columns());
    Nonogram puzzle = draft.toBuilder().metadata(metadata).build();
    compareSide(top, "width", puzzle.width(), context);
    compareSide(top, "height", puzzle.height(), context);
    context.accept(puzzle, draft.locations());
  }

  private static void compareSide(Map<String, Object> top, String key, int found, Context context) {
    int stated = Json.count(top.get(key));
    if (stated >= 0 && stated != found) {
      context.warning(
          "size-mismatch",
          "the " + key + " is given as " + stated + ", but the clues make it " + found,
          key);
    }
  }

  private static void addClues(Map<String, Object> top, String key, NonogramClues lines)
      throws FormatException {
    List<?> clues = Json.array(top.get(key));
    for (int i = 0; i < clues.size(); i++) {
      String location = key + "[" + i + "]";
      lines.add(
          blocks(Json.oneOrMany(clues.get(i)).stream().map(Json::text).toList(), location),
          location);
    }
  }

  private static List<Block> blocks(List<String> lengths, String location) throws FormatException {
    List<Block> blocks = new ArrayList<>();
    for (String text : lengths) {
      int length = Json.natural(text);
      if (length < 0) {
        throw FormatException.malformed(
            "expected the length of a block, but found \"" + text + "\"", location);
      } else if (length > 0) {
        blocks.add(Block.of(length, 1));
      }
    }
    return blocks;
  }
}
