package org.puzzlekit.format.jpz;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Side;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.xml.XmlWriter;

/** The attributes of a {@code cell}, in both directions. */
final class CellAttributes {
  private static final Rgb SHADE = new Rgb(0xDCDCDC);

  private CellAttributes() {}

  /** Removes the attributes that it reads. */
  static Cell take(Map<String, String> attributes, String location, Context context) {
    String type = take(attributes, "type").toLowerCase(Locale.ROOT);
    String answer = content(attributes, "solution");
    String guess = content(attributes, "solve-state");
    boolean hint = Json.isTrue(take(attributes, "hint"));
    Cell cell;
    if (type.equals("block") || type.equals("void")) {
      cell = type.equals("block") ? Cell.BLOCK : Cell.ABSENT;
      cell = hint ? cell.withGiven(answer) : cell;
    } else if (type.equals("clue")) {
      cell = answer.isEmpty() ? Cell.BLOCK : Cell.of(answer).withGiven(answer);
    } else {
      if (!type.isEmpty() && !type.equals("letter")) {
        context.warning(
            "bad-value",
            "the cell type \"" + type + "\" is unknown; it is read as letter",
            location);
      }
      cell = Cell.of(answer);
      cell = hint ? cell.withGiven(answer) : cell;
      cell = guess.isEmpty() ? cell : cell.withGuess(guess);
    }
    String status = attributes.getOrDefault("solve-status", "");
    if (status.equals("pencil") || status.equals("revealed")) {
      attributes.remove("solve-status");
      cell =
          cell.withMarks(Set.of(status.equals("pencil") ? Cell.Mark.PENCIL : Cell.Mark.REVEALED));
    }
    cell = cell.withLabel(take(attributes, "number"));
    return attributes.isEmpty() ? cell : cell.withStyle(takeStyle(attributes));
  }

  private static CellStyle takeStyle(Map<String, String> attributes) {
    CellStyle style =
        CellStyle.PLAIN
            .withCircle(attributes.remove("background-shape", "circle"))
            .withBackground(takeColor(attributes, "background-color"))
            .withTextColor(takeColor(attributes, "foreground-color"));
    for (Side side : Side.values()) {
      style = Json.isTrue(take(attributes, name(side, "-bar"))) ? style.withBar(side, true) : style;
    }
    for (CellStyle.Anchor anchor : CellStyle.Anchor.values()) {
      String caption = take(attributes, name(anchor, "-number"));
      style = caption.isEmpty() ? style : style.withCaption(anchor, caption);
    }
    return style;
  }

  private static @Nullable Rgb takeColor(Map<String, String> attributes, String name) {
    Optional<Rgb> color = Rgb.parse(attributes.getOrDefault(name, "").strip());
    if (color.isPresent()) {
      attributes.remove(name);
    }
    return color.orElse(null);
  }

  /** The attributes are named as the model's sides and anchors are: top-bar, top-right-number. */
  private static String name(Enum<?> place, String suffix) {
    return place.name().toLowerCase(Locale.ROOT).replace('_', '-') + suffix;
  }

  static String take(Map<String, String> attributes, String name) {
    return content(attributes, name).strip();
  }

  private static String content(Map<String, String> attributes, String name) {
    String value = attributes.remove(name);
    return value == null || value.isBlank() ? "" : value;
  }

  static Map<String, String> of(Cell cell, boolean holdsClues, Context context) {
    Map<String, String> attributes = new LinkedHashMap<>();
    if (!cell.isOpen()) {
      attributes.put("type", cell.isAbsent() ? "void" : holdsClues ? "clue" : "block");
    }
    String solution = cell.isOpen() || holdsClues ? cell.answer() : cell.given();
    putContent(
        attributes, "solution", solution, cell.isOpen() ? "answers" : "given-letters", context);
    putUnlessEmpty(attributes, "number", cell.label());
    if (!cell.given().isEmpty() && cell.given().equals(solution)) {
      attributes.put("hint", "true");
    } else if (!cell.given().isEmpty()) {
      context.loss("given-letters", "jpz cannot hold a given letter other than the cell's answer");
    }
    putContent(attributes, "solve-state", cell.guess(), "progress", context);
    for (Cell.Mark mark : cell.marks()) {
      boolean held = mark == Cell.Mark.PENCIL || mark == Cell.Mark.REVEALED;
      if (!held || attributes.put("solve-status", name(mark, "")) != null) {
        context.loss("marks", "jpz marks a cell only as pencilled or as revealed");
      }
    }
    if (!cell.style().equals(CellStyle.PLAIN)) {
      putStyle(attributes, cell.style(), context);
    }
    return attributes;
  }

  /** Programs expect an acrostic's punctuation and clue letters in cells of the type "clue". */
  static void markAsFixed(Cell cell, Map<String, String> attributes) {
    if (cell.isOpen()
        && cell.label().isEmpty()
        && cell.guess().isEmpty()
        && attributes.remove("hint") != null) {
      attributes.put("type", "clue");
      attributes.put("solve-state", cell.answer());
    }
  }

  private static void putContent(
      Map<String, String> attributes, String name, String value, String lossCode, Context context) {
    boolean oneLetter = value.length() == 1 && Character.isLetter(value.charAt(0));
    if (!value.isEmpty()
        && !oneLetter
        && (value.isBlank() || !value.codePoints().allMatch(XmlWriter::isAllowed))) {
      context.loss(lossCode, "jpz cannot hold a cell of white space or with control characters");
    }
    putUnlessEmpty(attributes, name, value);
  }

  private static void putUnlessEmpty(Map<String, String> attributes, String name, String value) {
    if (!value.isEmpty()) {
      attributes.put(name, value);
    }
  }

  private static void putStyle(Map<String, String> attributes, CellStyle style, Context context) {
    putUnlessEmpty(attributes, "background-shape", style.isCircled() ? "circle" : "");
    // Shading has been reported as lost; grey keeps it in sight.
    style
        .background()
        .or(() -> style.isShaded() ? Optional.of(SHADE) : Optional.empty())
        .ifPresent(color -> attributes.put("background-color", color.toString()));
    style.textColor().ifPresent(color -> attributes.put("foreground-color", color.toString()));
    for (Side side : style.bars()) {
      if (side == Side.TOP || side == Side.LEFT) {
        attributes.put(name(side, "-bar"), "true");
      } else {
        context.loss("border-bars", "jpz cannot hold bars along the right and bottom edges");
      }
    }
    style
        .captions()
        .forEach((anchor, text) -> putUnlessEmpty(attributes, name(anchor, "-number"), text));
  }
}
