package org.puzzlekit.format.webpbn;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.NonogramClues;
import org.puzzlekit.api.support.NonogramDraft;
import org.puzzlekit.api.support.Omitted;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlNode;
import org.puzzlekit.toolkit.xml.XmlRest;

/** Reads one {@code puzzle} element. */
final class PuzzleReader {
  private static final int MAX_OTHER_ELEMENTS = 1000;
  private static final Set<String> TRIDDLER_SIDES =
      Set.of("top", "topright", "bottomright", "bottom", "bottomleft", "topleft");
  private static final Set<String> KNOWN_ATTRIBUTES =
      Set.of("type", "defaultcolor", "backgroundcolor");

  private final XmlElement puzzle;
  private final Omitted omitted;
  private final ReadContext context;
  final NonogramDraft draft;
  private final Set<Metadata.Field> credited = EnumSet.noneOf(Metadata.Field.class);
  private final Map<String, List<XmlElement>> linesByType = new HashMap<>();
  private final List<XmlElement> others = new ArrayList<>();
  private @Nullable XmlElement goalElement;

  PuzzleReader(XmlElement puzzle, Omitted omitted, ReadContext context) {
    this.omitted = omitted;
    this.puzzle = puzzle;
    this.context = context;
    this.draft = new NonogramDraft(puzzle.location(), omitted, context);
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
      } else if (!child.isVacant()) {
        others.add(child);
      }
    }
    if (others.size() > MAX_OTHER_ELEMENTS) {
      List<XmlElement> excess = others.subList(MAX_OTHER_ELEMENTS, others.size());
      context.warning(
          "trailing-data",
          "the puzzle has too many notes and unknown elements; the last %s were left out"
              .formatted(excess.size()),
          excess.get(0).location());
      excess.clear();
    }
    addClues("rows", colors, draft.rows());
    addClues("columns", colors, draft.columns());
    Picture goal = goalElement == null ? null : ImageReader.read(goalElement, colors, context);
    if (goalElement != null && goal != null) {
      draft.goal(goal, goalElement.location());
    }
    Nonogram.Builder read = draft.toBuilder();
    Palette palette = colors.palette();
    boolean hasGoal = read.palette(palette).build().goal().isPresent();
    return read.attach(extras(palette, colors, hasGoal));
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
      if (element.child("image").isPresent()) {
        describeUnknownParts(element.child("image").get());
        element.describeText(omitted);
      }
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
    Metadata.Field credit = WebpbnFormat.KEYS.fieldOf(child.name()).orElse(null);
    if (credit != null) {
      String text = child.text().strip();
      if (text.isEmpty() || !credited.add(credit)) {
        return false;
      }
      if (!child.children().isEmpty()) {
        context.warning(
            "bad-value", "the tags within <" + child.name() + "> were left out", child.location());
      }
      metadata.set(credit, text);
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
    if (linesByType.put(type, clues.onlyChildren("line")) != null) {
      throw FormatException.malformed("the " + type + " are given a second time", clues.location());
    }
  }

  private void addClues(String type, ColorTable colors, NonogramClues clues)
      throws FormatException {
    for (XmlElement line : linesByType.getOrDefault(type, List.of())) {
      List<Block> blocks = new ArrayList<>();
      for (XmlElement count : line.onlyChildren("count")) {
        blocks.add(Block.of(length(count), colors.inkOf(count)));
      }
      clues.add(blocks, line.location());
    }
  }

  private static int length(XmlElement count) throws FormatException {
    String digits = count.text().strip();
    int length = Json.natural(digits);
    if (length < 0) {
      String found = digits.substring(0, Math.min(digits.length(), 20));
      throw FormatException.malformed(
          "expected a block's length but found \"" + found + "\"", count.location());
    }

    if (length == 0) {
      throw FormatException.unsupported(
          "a count of 0 is a blot, a block of hidden length, and blots are not supported",
          count.location());
    }
    return length;
  }

  private WebpbnExtras extras(Palette palette, ColorTable colors, boolean hasGoal) {
    XmlRest rest = new XmlRest(puzzle.attributesBesides(KNOWN_ATTRIBUTES), List.copyOf(others));
    String goalId = "";
    List<XmlElement> goalNotes = new ArrayList<>();
    if (goalElement != null && hasGoal) {
      goalId = goalElement.attribute("id").orElse("");
      goalNotes.addAll(goalElement.children());
      goalNotes.removeIf(child -> child.name().equals("image") || child.isVacant());
    }
    return new WebpbnExtras(palette, colors.styles(), rest, goalId, List.copyOf(goalNotes));
  }

  private static String keyword(XmlElement element, String otherwise) {
    return element.attribute("type").orElse(otherwise).strip().toLowerCase(Locale.ROOT);
  }

  private static FormatException unsupportedType(String type, XmlElement place) {
    return FormatException.unsupported(
        "the puzzle's type is \"" + type + "\", and only rectangular grids are supported",
        place.location());
  }
}
