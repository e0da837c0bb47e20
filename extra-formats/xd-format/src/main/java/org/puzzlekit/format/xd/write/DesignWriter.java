package org.puzzlekit.format.xd.write;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.SpareSymbols;
import org.puzzlekit.format.xd.syntax.Design;
import org.puzzlekit.format.xd.syntax.Overlay;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.model.crossword.Side;

/** Writes the Design section: a rule for each look, then where they apply. */
final class DesignWriter {
  private DesignWriter() {}

  static String write(Grid grid, Map<Position, String> kept, Context context)
      throws FormatException {
    SpareSymbols spare =
        new SpareSymbols(
            "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789", Set.of());
    Map<Design.Rule, String> names = new HashMap<>();
    StringBuilder rules = new StringBuilder();
    for (int y = 0; y < grid.height(); y++) {
      for (int x = 0; x < grid.width(); x++) {
        Design.Rule rule = ruleAt(new Position(x, y), grid, kept);
        if (!names.containsKey(rule)) {
          String properties = properties(rule, context);
          String name = properties.isEmpty() ? "" : spare.take();
          names.put(rule, name);
          rules.append(name.isEmpty() ? "" : name + " { " + properties + " }\n");
        }
      }
    }
    if (rules.isEmpty()) {
      return "";
    }
    return "<style>\n"
        + rules
        + "</style>\n\n"
        + Overlay.write(grid, at -> names.getOrDefault(ruleAt(at, grid, kept), ""));
  }

  private static Design.Rule ruleAt(Position at, Grid grid, Map<Position, String> kept) {
    return new Design.Rule(grid.cell(at).style(), kept.getOrDefault(at, ""));
  }

  private static String properties(Design.Rule rule, Context context) {
    CellStyle style = rule.style();
    StringJoiner properties = new StringJoiner("; ");
    // Where a reader lets the last background win, the circle is the one to keep.
    if (style.isShaded()) {
      properties.add("background: shaded");
    }
    if (style.isCircled()) {
      properties.add("background: circle");
    }
    style.background().ifPresent(color -> properties.add("background-light: " + color));
    if (!rule.rest().contains("background-dark:")) {
      style.background().ifPresent(color -> properties.add("background-dark: " + color));
    }
    for (Side side : style.bars()) {
      if (side == Side.TOP || side == Side.LEFT) {
        properties.add(side == Side.TOP ? "bar-top: true" : "bar-left: true");
      } else {
        context.loss("border-bars", "xd cannot hold bars along the right and bottom edges");
      }
    }
    return (rule.rest().isEmpty() ? properties : properties.add(rule.rest())).toString();
  }
}
