package org.puzzlekit.format.constructors;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.CrosswordDraft;
import org.puzzlekit.api.support.EntryName;
import org.puzzlekit.api.support.MetadataKeys;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.api.text.Html;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlMarkup;
import org.puzzlekit.toolkit.xml.XmlReader;

/** Reads a grid of text rows, and words that have standard numbers. */
final class CrossfireReader {
  private static final MetadataKeys KEYS =
      MetadataKeys.NONE
          .with(Metadata.Field.TITLE, "TITLE")
          .with(Metadata.Field.AUTHOR, "AUTHOR")
          .with(Metadata.Field.COPYRIGHT, "COPYRIGHT")
          .with(Metadata.Field.NOTES, "NOTES");
  private static final Set<String> KNOWN = Set.of("VERSION", "GRID", "CIRCLES", "REBUSES", "WORDS");

  private static final Pattern MARKUP = Pattern.compile("(?i)</|<br|<img ");

  private CrossfireReader() {}

  static void read(InputStream in, ReadContext context) throws IOException {
    XmlReader xml = XmlReader.open(in, context);
    XmlElement root = xml.readWhole();
    Omitted omitted = xml.takeOmitted();
    root.describeOtherChildren(
        omitted, name -> KNOWN.contains(name) || KEYS.fieldOf(name).isPresent());
    root.describeRepeatedChildren(
        omitted, name -> name.equals("GRID") || KEYS.fieldOf(name).isPresent());
    CrosswordDraft draft = readGrid(root, omitted, context);
    for (XmlElement circles : root.children("CIRCLES")) {
      for (String index : circles.text().split("[,\\s]+", -1)) {
        if (!index.isEmpty()) {
          draft.style(
              Json.natural(index) % draft.width(),
              Json.natural(index) < 0 ? -1 : Json.natural(index) / draft.width(),
              circles.location(),
              style -> style.withCircle(true));
        }
      }
    }
    draft.numberCells();
    Map<Direction, List<Clue>> clues = new EnumMap<>(Direction.class);
    for (XmlElement word : root.grandchildren("WORDS", "WORD")) {
      clues
          .computeIfAbsent(
              EntryName.directionNamed(word.attribute("dir").orElse("")),
              unused -> new ArrayList<>())
          .add(Clue.of(word.attributeText("num"), text(word, omitted), List.of()));
    }
    for (Map.Entry<Direction, List<Clue>> list : clues.entrySet()) {
      draft.addByLabel(list.getKey(), list.getValue(), root.child("WORDS").orElse(root).location());
    }
    context.accept(
        draft.toBuilder()
            .metadata(
                KEYS.read(
                        key ->
                            root.child(key).map(field -> text(field, omitted)).orElse(Text.EMPTY))
                    .build())
            .build());
  }

  /** A setter types these texts, so a tag is markup only beside an end tag or a line break. */
  private static Text text(XmlElement element, Omitted omitted) {
    return element.children().isEmpty() && !MARKUP.matcher(element.text()).find()
        ? Html.parseFromWeb(element.text().replace("<", "&lt;"), omitted::describe)
        : XmlMarkup.readFromWeb(element, omitted);
  }

  private static CrosswordDraft readGrid(XmlElement root, Omitted omitted, ReadContext context)
      throws FormatException {
    XmlElement grid = root.requireChild("GRID");
    Map<String, Cell> special =
        new HashMap<>(Map.of(".", Cell.BLOCK, "-", Cell.EMPTY, " ", Cell.EMPTY, "?", Cell.EMPTY));
    for (XmlElement rebus : root.grandchildren("REBUSES", "REBUS")) {
      special.put(
          rebus.attribute("input").orElse(""),
          Cell.of(rebus.attribute("letters").orElse("").toUpperCase(Locale.ROOT)));
    }
    // A space is a cell that is not filled yet, unless it only indents a row.
    int width = grid.count("width");
    List<String> rows =
        grid.text()
            .lines()
            .filter(row -> !row.isBlank() || (row.length() == width && width > 0))
            .map(row -> row.length() > width ? row.strip() : row)
            .toList();
    CrosswordDraft draft =
        CrosswordDraft.ofRows(
            rows,
            c -> special.getOrDefault(Character.toString(c), Cell.of(Character.toString(c))),
            grid.location(),
            omitted,
            context);
    draft.compareSize(grid.attribute("width").orElse(""), "", grid.location());
    return draft;
  }
}
