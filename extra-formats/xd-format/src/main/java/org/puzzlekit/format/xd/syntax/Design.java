package org.puzzlekit.format.xd.syntax;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.MemoryBudget;
import org.puzzlekit.api.text.NumberedLine;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.model.crossword.Side;

/**
 * Reads the Design section: rules such as {@code C { background: circle }}, then where they apply.
 */
public final class Design {
  private static final Pattern WORD = Pattern.compile("\\p{Ll}{3}");
  private static final String STRAY_TEXT = "the text between design rules";

  private final Map<Integer, Map<String, String>> declared = new HashMap<>();
  private final Map<Integer, Rule> rules = new HashMap<>();
  private final List<NumberedLine> rows;
  private final String location;
  private final XdExtras extras;
  private final Context context;
  private final MemoryBudget propertyBytes;

  /** A style, and the properties that are no part of one. */
  public record Rule(CellStyle style, String rest) {}

  public Design(List<NumberedLine> section, String rulesInHeader, XdExtras extras, Context context)
      throws FormatException {
    this.extras = extras;
    this.context = context;
    propertyBytes = new MemoryBudget(context, 1, "the design rules are too large");
    int end = section.size();
    while (end > 0
        && !section.get(end - 1).text().contains("}")
        && !section.get(end - 1).text().contains("style>")) {
      end--;
    }
    rows = section.subList(end, section.size());
    location = section.isEmpty() ? "" : section.get(0).location();
    parse(
        rulesInHeader.replace("={", " {")
            + "\n"
            + Sections.join(section.subList(0, end))
                .replace("<style>", "")
                .replace("</style>", ""));
  }

  private void parse(String text) throws FormatException {
    int at = 0;
    for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', at)) {
      int[] names =
          text.substring(at, open)
              .codePoints()
              .filter(c -> c != ',' && !Character.isWhitespace(c))
              .distinct()
              .toArray();
      if (WORD.matcher(text).region(at, open).find()) {
        extras.omitted.describe(STRAY_TEXT);
      }
      at = open;
      do {
        int start = at + 1;
        at = endOfProperty(text, start);
        declare(names, text.substring(start, at));
      } while (at < text.length() && text.charAt(at) != '}');
      at = Math.min(at + 1, text.length());
    }
    if (!text.substring(at).isBlank()) {
      extras.omitted.describe(STRAY_TEXT);
    }
  }

  private static int endOfProperty(String text, int start) {
    char closing = 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (closing != 0) {
        closing = c == closing ? 0 : closing;
      } else if (c == '\'' || c == '"') {
        closing = c;
      } else if (c == '(' && !text.startsWith("'", i + 1) && !text.startsWith("\"", i + 1)) {
        closing = ')';
      } else if (c == ';' || c == '}' || c == '\n') {
        return i;
      }
    }
    return text.length();
  }

  private void declare(int[] names, String property) throws FormatException {
    int colon = property.indexOf(':');
    if (colon < 0) {
      if (!property.isBlank()) {
        context.warning("bad-value", "a design property must be \"name: value\"", location);
      }
      return;
    }
    // One rule can name many characters, so a short file could otherwise fill the memory.
    propertyBytes.spend((property.length() + 64L) * names.length, () -> location);
    String key = property.substring(0, colon).strip().toLowerCase(Locale.ROOT);
    String value = property.substring(colon + 1).strip();
    // A cell can be both circled and shaded, so these do not replace one another.
    String slot = key.equals("background") ? key + ":" + value : key;
    for (int name : names) {
      declared.computeIfAbsent(name, unused -> new LinkedHashMap<>()).put(slot, value);
    }
  }

  public void apply(List<Cell> cells, int width) {
    Overlay.forEach(
        rows,
        "Design",
        width,
        cells.size() / width,
        context,
        (index, name) -> {
          Rule rule = rules.computeIfAbsent(name, this::rule);
          Cell cell = cells.get(index);
          CellStyle style =
              rule.style
                  .withCircle(rule.style.isCircled() || cell.style().isCircled())
                  .withShading(rule.style.isShaded() || cell.style().isShaded());

          cells.set(index, cell.withStyle(style.equals(rule.style) ? rule.style : style));
          if (!rule.rest.isEmpty()) {
            extras.properties.put(new Position(index % width, index / width), rule.rest);
          }
        });
  }

  private Rule rule(int name) {
    if (!declared.containsKey(name)) {
      context.warning(
          "bad-value", "the design has no rule for " + Character.toString(name), location);
    }
    CellStyle style = CellStyle.PLAIN;
    StringJoiner rest = new StringJoiner("; ");
    for (Map.Entry<String, String> property : declared.getOrDefault(name, Map.of()).entrySet()) {
      String key = property.getKey().startsWith("background:") ? "background" : property.getKey();
      CellStyle changed = with(style, key, property.getValue().toLowerCase(Locale.ROOT));
      if (changed != null) {
        style = changed;
      } else {
        rest.add(key + ": " + property.getValue());
        if (!key.equals("background-dark")) {
          extras.describe("the xd design property \"" + key + "\"");
        }
      }
    }
    return new Rule(style, rest.toString());
  }

  /** Null for a property that the model lacks. */
  private static @Nullable CellStyle with(CellStyle style, String key, String value) {
    return switch (key) {
      case "bar-top" -> style.withBar(Side.TOP, value.equals("true"));
      case "bar-left" -> style.withBar(Side.LEFT, value.equals("true"));
      case "bar-right" -> style.withBar(Side.RIGHT, value.equals("true"));
      case "bar-bottom" -> style.withBar(Side.BOTTOM, value.equals("true"));
      case "background", "background-light", "background-color" ->
          switch (value) {
            case "circle" -> style.withCircle(true);
            case "shade", "shaded" -> style.withShading(true);
            default -> Rgb.parse(value).map(style::withBackground).orElse(null);
          };
      default -> null;
    };
  }
}
