package org.puzzlekit.format.webpbn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.FlawLocations;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlNode;

/** Reads one {@code puzzle} element. */
final class PuzzleReader {
  private static final int MAX_DIGITS = 9;
  private static final int MAX_OTHER_ELEMENTS = 1000;
  private static final Set<String> TRIDDLER_SIDES =
      Set.of("top", "topright", "bottomright", "bottom", "bottomleft", "topleft");
  private static final Set<String> KNOWN_ATTRIBUTES =
      Set.of("type", "defaultcolor", "backgroundcolor");

  private final XmlElement puzzle;
  private final Omitted omitted;
  private final ReadContext context;
  private final Set<MetadataElement> credited = EnumSet.noneOf(MetadataElement.class);
  private final Map<String, List<XmlElement>> linesByType = new HashMap<>();
  private final List<XmlElement> others = new ArrayList<>();
  private @Nullable XmlElement goalElement;

  PuzzleReader(XmlElement puzzle, Omitted omitted, ReadContext context) {
    this.omitted = omitted;
    this.puzzle = puzzle;
    this.context = context;
  }

  /** The puzzle without its metadata, which is added to what the set gave. */
  Nonogram.Builder read(Metadata.Builder metadata) throws FormatException {
    String type = keyword(puzzle, "grid");
    if (!type.equals("grid")) {
      throw unsupportedType(type, puzzle);
    }
    puzzle.describeText(omitted);
    ColorTable colors = new ColorTable(puzzle, context);
    for (XmlElement child : puzzle.children()) {
      if (take(child, metadata)) {
        describeUnknownParts(child);
      } else if (!WebpbnExtras.isVoid(child)) {
        others.add(child);
      }
    }
    if (others.size() > MAX_OTHER_ELEMENTS) {
      List<XmlElement> excess = others.subList(MAX_OTHER_ELEMENTS, others.size());
      context.warning(
          "trailing-data",
          "the puzzle has too many notes and unknown elements; the last "
              + excess.size()
              + " were left out",
          excess.get(0).location());
      excess.clear();
    }
    List<List<Block>> rows = clues("rows", colors);
    List<List<Block>> columns = clues("columns", colors);
    Picture goal = goal(colors);
    if (rows == null || columns == null) {
      if (goal == null) {
        throw FormatException.malformed(
            "the puzzle has no clues for its "
                + (rows == null ? "rows" : "columns")
                + ", and no goal to derive them from",
            puzzle.location());
      }
      rows = rows != null ? rows : derive(goal.height(), goal::rowClue);
      columns = columns != null ? columns : derive(goal.width(), goal::columnClue);
    }
    context.checkSize(columns.size(), rows.size(), puzzle.location());
    if (goal != null && (goal.width() != columns.size() || goal.height() != rows.size())) {
      String sizes =
          goal.width()
              + "x"
              + goal.height()
              + " but the grid is "
              + columns.size()
              + "x"
              + rows.size();
      context.warning(
          "size-mismatch", "the goal is " + sizes + "; it was left out", locations().apply("goal"));
      goal = null;
    }
    Palette palette = colors.palette();
    return Nonogram.builder(rows, columns)
        .palette(palette)
        .goal(goal)
        .attach(extras(palette, colors, goal != null));
  }

  private void describeUnknownParts(XmlElement element) {
    switch (element.name()) {
      case "color" -> element.describeOtherAttributes(omitted, "name", "char");
      case "clues" -> element.describeOtherAttributes(omitted, "type");
      case "count" -> element.describeOtherAttributes(omitted, "color");
      case "solution" -> element.describeOtherAttributes(omitted, "type", "id");
      default -> element.describeOtherAttributes(omitted);
    }
    if (element.name().equals("solution")) {
      element
          .child("image")
          .ifPresent(
              image -> {
                describeUnknownParts(image);
                element.describeText(omitted);
              });
      if (element.children("image").size() > 1) {
        omitted.describe("the further images of the goal");
      }
      return;
    }
    for (XmlNode node : element.content()) {
      if (node instanceof XmlElement child
          && (child.name().equals("line") || child.name().equals("count"))) {
        describeUnknownParts(child);
      } else if (node instanceof XmlElement child) {
        omitted.describe("the element <" + child.name() + "> in <" + element.name() + ">");
      }
    }
  }

  /** Returns whether the model has a place for the element. */
  private boolean take(XmlElement child, Metadata.Builder metadata) throws FormatException {
    MetadataElement credit = MetadataElement.of(child.name());
    if (credit != null) {
      String text = child.text().strip();
      if (text.isEmpty() || !credited.add(credit)) {
        return false;
      }
      if (!child.children().isEmpty()) {
        context.warning(
            "bad-value", "the tags within <" + child.name() + "> were left out", child.location());
      }
      metadata.set(credit.field, text);
      return true;
    }
    if (child.name().equals("clues")) {
      takeClues(child);
      return true;
    }
    if (child.name().equals("solution")
        && goalElement == null
        && keyword(child, "goal").equals("goal")) {
      goalElement = child;
      return true;
    }
    return child.name().equals("color");
  }

  private void takeClues(XmlElement clues) throws FormatException {
    String type = keyword(clues, "");
    if (TRIDDLER_SIDES.contains(type)) {
      throw unsupportedType("triddler", clues);
    }
    if (!type.equals("rows") && !type.equals("columns")) {
      throw FormatException.malformed(
          "<clues> needs the type \"rows\" or \"columns\", not \"" + type + "\"", clues.location());
    }
    if (linesByType.put(type, only("line", clues)) != null) {
      throw FormatException.malformed("the " + type + " are given a second time", clues.location());
    }
  }

  private @Nullable List<List<Block>> clues(String type, ColorTable colors) throws FormatException {
    List<XmlElement> lines = linesByType.getOrDefault(type, List.of());
    if (lines.isEmpty()) {
      return null;
    }
    List<List<Block>> clues = new ArrayList<>();
    for (XmlElement line : lines) {
      List<Block> blocks = new ArrayList<>();
      for (XmlElement count : only("count", line)) {
        blocks.add(Block.of(length(count), colors.inkOf(count)));
      }
      clues.add(List.copyOf(blocks));
    }
    return clues;
  }

  private static List<List<Block>> derive(int count, IntFunction<List<Block>> clueAt) {
    return IntStream.range(0, count).mapToObj(clueAt).toList();
  }

  private static int length(XmlElement count) throws FormatException {
    String digits = count.text().strip();
    if (digits.isEmpty()
        || digits.length() > MAX_DIGITS
        || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
      String found = digits.substring(0, Math.min(digits.length(), 20));
      throw FormatException.malformed(
          "expected a block's length but found \"" + found + "\"", count.location());
    }
    int length = Integer.parseInt(digits);
    if (length == 0) {
      throw FormatException.unsupported(
          "a count of 0 is a blot, a block of hidden length, and blots are not supported",
          count.location());
    }
    return length;
  }

  /** The children, all of this name: anything else here could be a clue that would go missing. */
  private static List<XmlElement> only(String name, XmlElement parent) throws FormatException {
    for (XmlNode node : parent.content()) {
      if (node instanceof XmlElement child ? !child.name().equals(name) : !node.text().isBlank()) {
        String found = node instanceof XmlElement child ? "<" + child.name() + ">" : "text";
        throw FormatException.malformed(
            "expected <" + name + "> within <" + parent.name() + "> but found " + found,
            (node instanceof XmlElement child ? child : parent).location());
      }
    }
    return parent.children();
  }

  private @Nullable Picture goal(ColorTable colors) throws FormatException {
    return goalElement == null ? null : ImageReader.read(goalElement, colors, context);
  }

  private WebpbnExtras extras(Palette palette, ColorTable colors, boolean hasGoal) {
    Map<String, String> attributes = new LinkedHashMap<>(puzzle.attributes());
    attributes.keySet().removeAll(KNOWN_ATTRIBUTES);
    String goalId = "";
    List<XmlElement> goalNotes = new ArrayList<>();
    if (goalElement != null && hasGoal) {
      goalId = goalElement.attribute("id").orElse("");
      goalNotes.addAll(goalElement.children());
      goalNotes.removeIf(child -> child.name().equals("image") || WebpbnExtras.isVoid(child));
    }
    return new WebpbnExtras(
        palette,
        colors.styles(),
        Collections.unmodifiableMap(attributes),
        List.copyOf(others),
        goalId,
        List.copyOf(goalNotes));
  }

  private static String keyword(XmlElement element, String otherwise) {
    return element.attribute("type").orElse(otherwise).strip().toLowerCase(Locale.ROOT);
  }

  private static FormatException unsupportedType(String type, XmlElement place) {
    return FormatException.unsupported(
        "the puzzle's type is \"" + type + "\", and only rectangular grids are supported",
        place.location());
  }

  FlawLocations locations() {
    return new FlawLocations(puzzle.location())
        .clues(index -> locate("rows", index), index -> locate("columns", index))
        .goal(goalElement == null ? "" : goalElement.location());
  }

  private String locate(String type, int index) {
    List<XmlElement> lines = linesByType.getOrDefault(type, List.of());
    return lines.isEmpty() ? "" : lines.get(index).location();
  }
}
