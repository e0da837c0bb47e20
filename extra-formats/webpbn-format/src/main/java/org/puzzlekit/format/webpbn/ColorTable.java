package org.puzzlekit.format.webpbn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.PaletteBuilder;
import org.puzzlekit.format.webpbn.WebpbnExtras.Style;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Swatch;
import org.puzzlekit.toolkit.xml.XmlElement;

/** The colours of one puzzle by name and by symbol, the two that need no declaration included. */
final class ColorTable {
  static final String BLACK = "black";
  static final String WHITE = "white";

  private final Context context;
  private final String defaultName;
  private final PaletteBuilder<String> palette = new PaletteBuilder<>();
  private final Map<Integer, Integer> indexBySymbol = new HashMap<>();

  private final List<Style> styles = new ArrayList<>();
  private final XmlElement puzzle;

  ColorTable(XmlElement puzzle, Context context) throws FormatException {
    this.puzzle = puzzle;
    this.context = context;
    this.defaultName = puzzle.attribute("defaultcolor").orElse(BLACK).strip();
    String background = puzzle.attribute("backgroundcolor").orElse(WHITE).strip();
    Map<String, XmlElement> declared = new LinkedHashMap<>();
    for (XmlElement color : puzzle.children("color")) {
      String name = color.attributeText("name");
      if (name.isEmpty() || declared.putIfAbsent(name, color) != null) {
        context.warning(
            "bad-value", "a colour without a name of its own was left out", color.location());
      }
    }
    XmlElement paper = declared.remove(background);
    if (paper == null) {
      indexOf(background, puzzle);
    } else {
      declare(background, paper);
    }
    for (Map.Entry<String, XmlElement> color : declared.entrySet()) {
      declare(color.getKey(), color.getValue());
    }
  }

  /** The palette index of a {@code count}. */
  int inkOf(XmlElement count) throws FormatException {
    String name = count.attribute("color").orElse(defaultName).strip();
    int index = indexOf(name, count);
    if (index == 0) {
      throw FormatException.malformed(
          "a block has the colour \"" + name + "\", which is the background", count.location());
    }
    return index;
  }

  /** The palette index of a cell in an image, or {@link PaletteBuilder#UNKNOWN}. */
  int ofSymbol(int symbol) throws FormatException {
    Integer index = indexBySymbol.get(symbol);
    if (index != null) {
      return index;
    }
    return symbol == 'X' || symbol == '.'
        ? indexOf(symbol == 'X' ? BLACK : WHITE, puzzle)
        : PaletteBuilder.UNKNOWN;
  }

  Palette palette() throws FormatException {
    if (styles.size() == 1) {
      indexOf(palette.indexOf(BLACK) == 0 ? WHITE : BLACK, puzzle);
    }
    return palette.build();
  }

  /** By palette index. */
  List<Style> styles() {
    return List.copyOf(styles);
  }

  private int indexOf(String name, XmlElement user) throws FormatException {
    int index = palette.indexOf(name);
    if (index != PaletteBuilder.UNKNOWN) {
      return index;
    }
    Swatch swatch =
        name.equals(BLACK) ? Swatch.BLACK : name.equals(WHITE) ? Swatch.WHITE : Swatch.UNSPECIFIED;
    if (swatch.shade().isEmpty()) {
      context.repair("bad-value", "the colour \"" + name + "\" is not declared", user.location());
    }
    return add(swatch.named(name), new Style(0, ""), user);
  }

  private void declare(String name, XmlElement color) throws FormatException {
    String value = color.text().strip();
    Optional<Rgb> shade = Rgb.parse(value);
    boolean triangle = isTriangle(value);
    if (triangle) {
      context.note(
          "dialect",
          "the triangle \"" + name + "\" counts as a colour of its own",
          color.location());
    } else if (shade.isEmpty()) {
      context.warning(
          "bad-value",
          "the colour \"" + name + "\" needs three or six hex digits",
          color.location());
    }
    String written = color.attribute("char").orElse("");
    int symbol = written.codePointCount(0, written.length()) == 1 ? written.codePointAt(0) : 0;
    Integer rival = symbol == 0 ? null : indexBySymbol.putIfAbsent(symbol, styles.size());
    if (rival != null) {
      indexBySymbol.put(symbol, PaletteBuilder.UNKNOWN);
    }
    Swatch swatch = shade.map(Swatch::of).orElse(Swatch.UNSPECIFIED).named(name);
    add(swatch, new Style(symbol, triangle ? value : ""), color);
  }

  private static boolean isTriangle(String value) {
    int slash = Math.max(value.indexOf('/'), value.indexOf('\\'));
    return slash > 0
        && Rgb.parse(value.substring(0, slash).strip()).isPresent()
        && Rgb.parse(value.substring(slash + 1).strip()).isPresent();
  }

  private int add(Swatch swatch, Style style, XmlElement place) throws FormatException {
    styles.add(style);
    if (styles.size() > 1) {
      return palette.addInk(swatch.name(), swatch, place.location());
    }
    palette.background(swatch.name(), swatch);
    return 0;
  }
}
