package org.puzzlekit.format.xd.write;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.SpareSymbols;
import org.puzzlekit.api.text.GridRows;
import org.puzzlekit.format.xd.syntax.Design;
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
    List<String> rows =
        GridRows.write(
            grid,
            at -> {
              Design.Rule rule = new Design.Rule(grid.cell(at).style(), kept.getOrDefault(at, ""));
              if (!names.containsKey(rule)) {
                String properties = properties(rule, context);
                names.put(rule, properties.isEmpty() ? "." : spare.take());
                rules.append(
                    properties.isEmpty() ? "" : names.get(rule) + " { " + properties + " }\n");
              }
              return names.getOrDefault(rule, ".");
            });
    if (rules.isEmpty()) {
      return "";
    }
    return "<style>\n" + rules + "</style>\n\n" + String.join("\n", rows);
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
