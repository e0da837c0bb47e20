package org.puzzlekit.format.publishers;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.CrosswordDraft;
import org.puzzlekit.api.support.EntryName;
import org.puzzlekit.api.support.MetadataKeys;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.api.text.Windows1252;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.json.JsonReader;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlReader;
import org.puzzlekit.toolkit.xml.XmlSniffer;

/** Reads the XML and the JSON form, which have the same keys but list their clues differently. */
final class UclickReader {
  private static final MetadataKeys KEYS =
      MetadataKeys.NONE
          .with(Metadata.Field.TITLE, "Title")
          .with(Metadata.Field.AUTHOR, "Author")
          .with(Metadata.Field.EDITOR, "Editor")
          .with(Metadata.Field.COPYRIGHT, "Copyright")
          .with(Metadata.Field.SOURCE, "Category")
          .with(Metadata.Field.DATE, "Date");
  // The JSON form repeats the grid in Layout and Solution.
  private static final Set<String> KNOWN =
      Set.of(
          "Title Author Editor Copyright Category Date Width Height AllAnswer across down AcrossClue DownClue Layout Solution"
              .split(" "));
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

  private static final Pattern WIDE_ESCAPE = Pattern.compile("%u(\\p{XDigit}{4})");

  private UclickReader() {}

  static void read(InputStream in, ReadContext context) throws IOException {
    byte[] file = in.readAllBytes();
    boolean json = XmlSniffer.rootName(Probe.of("", file, true)).isEmpty();
    context.accept(
        json
            ? readJson(new ByteArrayInputStream(file), context)
            : readXml(new ByteArrayInputStream(file), context));
  }

  private static Crossword readXml(InputStream in, ReadContext context) throws IOException {
    XmlReader xml = XmlReader.open(in, context);
    XmlElement root = xml.readWhole();
    Omitted omitted = xml.takeOmitted();
    XmlElement puzzle = root.child("crossword").orElse(root);
    if (root.children("crossword").size() > 1) {
      context.warning(
          "trailing-data",
          "the file holds several puzzles; only the first is read",
          root.location());
    }
    puzzle.describeOtherChildren(omitted, KNOWN::contains);
    puzzle.describeRepeatedChildren(
        omitted, name -> EntryName.directionNamed(name) == Direction.OTHER);
    UnaryOperator<String> values =
        key -> puzzle.child(key).flatMap(element -> element.attribute("v")).orElse("");
    CrosswordDraft draft = grid(values, omitted, context);
    for (XmlElement list : puzzle.children()) {
      Direction direction = EntryName.directionNamed(list.name());
      if (direction == Direction.OTHER) {
        continue;
      }
      List<Clue> clues =
          list.children().stream()
              .map(
                  clue ->
                      Clue.of(
                          numberOf(clue, direction, draft),
                          text(clue.attribute("c").orElse(""), omitted),
                          List.of()))
              .toList();
      for (int i = 0; i < clues.size(); i++) {
        String answer = text(list.children().get(i).attribute("a").orElse(""), omitted).plain();
        List<Position> cells = draft.placer().findEntry(clues.get(i).label(), direction);
        if (!answer.isEmpty()
            && !cells.isEmpty()
            && !answer.equalsIgnoreCase(draft.grid().answer(cells))) {
          omitted.describe("the answers beside the clues that differ from the grid");
        }
      }
      if (clues.stream().allMatch(clue -> clue.label().isEmpty())) {
        draft.addInOrder(direction, clues.stream().map(Clue::text).toList(), list.location());
      } else {
        draft.addByLabel(direction, clues, list.location());
      }
    }
    return finish(draft, values, omitted);
  }

  /** The stated number, unless it is no entry's and the clue's first cell is known. */
  private static String numberOf(XmlElement clue, Direction direction, CrosswordDraft draft) {
    String stated = clue.count("cn") < 0 ? "" : Integer.toString(clue.count("cn"));
    int x = (clue.count("n") - 1) % draft.width();
    int y = (clue.count("n") - 1) / draft.width();
    return draft.placer().findEntry(stated, direction).isEmpty() && draft.contains(x, y)
        ? draft.cell(x, y).label()
        : stated;
  }

  private static Crossword readJson(InputStream in, ReadContext context) throws IOException {
    JsonReader json = JsonReader.open(in, context);
    Map<String, Object> top = json.wholeObject();
    Json.describeOtherKeys(top, json.omitted(), KNOWN);
    UnaryOperator<String> values = key -> Json.text(top.get(key));
    CrosswordDraft draft = grid(values, json.omitted(), context);
    for (Direction direction : List.of(Direction.ACROSS, Direction.DOWN)) {
      String key = direction == Direction.ACROSS ? "AcrossClue" : "DownClue";
      List<Clue> clues = new ArrayList<>();
      for (String line :
          values
              .apply(key)
              .lines()
              .filter(line -> !line.isBlank() && !line.strip().equals("end"))
              .toList()) {
        int bar = line.indexOf('|');
        String number = line.substring(0, Math.max(0, bar)).strip().replaceFirst("^0+", "");
        clues.add(Clue.of(number, text(line.substring(bar + 1), json.omitted()), List.of()));
      }
      draft.addByLabel(direction, clues, key);
    }
    return finish(draft, values, json.omitted());
  }

  private static CrosswordDraft grid(
      UnaryOperator<String> values, Omitted omitted, ReadContext context) throws FormatException {
    int width = Json.side(values.apply("Width"), "Width", context);
    CrosswordDraft draft =
        new CrosswordDraft(
            width, Json.side(values.apply("Height"), "Height", context), "Width", omitted, context);
    int[] letters = values.apply("AllAnswer").strip().codePoints().toArray();
    if (letters.length != width * draft.height()) {
      throw FormatException.malformed(
          "there are " + letters.length + " cells, but the size is " + width + "x" + draft.height(),
          "AllAnswer");
    }
    for (int i = 0; i < letters.length; i++) {
      draft.set(
          i % width,
          i / width,
          letters[i] == '-' ? Cell.BLOCK : Cell.of(Character.toString(letters[i])));
    }
    draft.numberCells();
    return draft;
  }

  private static Crossword finish(
      CrosswordDraft draft, UnaryOperator<String> values, Omitted omitted) {
    Metadata.Builder metadata = KEYS.read(key -> text(values.apply(key), omitted));
    metadata.build().date().ifPresent(metadata::date);
    return draft.toBuilder().metadata(metadata.build()).build();
  }

  /**
   * An escape is a byte of UTF-8 or of Windows-1252, or a character such as %u2014. A bare % and a
   * + stand for themselves.
   */
  private static Text text(String escaped, Omitted omitted) {
    String text =
        ESCAPES
            .matcher(
                WIDE_ESCAPE
                    .matcher(escaped)
                    .replaceAll(
                        code ->
                            Matcher.quoteReplacement(
                                Character.toString(HexFormat.fromHexDigits(code.group(1))))))
            .replaceAll(
                run ->
                    Matcher.quoteReplacement(
                        Windows1252.decodeUnlessUtf8(
                            HexFormat.of().withPrefix("%").parseHex(run.group()))));
    return Html.parseFromWeb(text, omitted::describe);
  }
}
