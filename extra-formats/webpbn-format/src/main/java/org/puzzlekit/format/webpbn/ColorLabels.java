package org.puzzlekit.format.webpbn;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.SpareSymbols;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Swatch;

/** Gives each colour of a palette a name and an image symbol of its own, keeping any it has. */
final class ColorLabels {
  private static final String RESERVED = "|\\/?[]";
  private static final String PREFERRED =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWYZ0123456789*%@#$+=~^!-_:;,(){}";
  private static final Pattern PLAIN_NAME =
      Pattern.compile("[\\p{L}\\p{N}#_-][\\p{L}\\p{N}#_ /\\\\-]{0,63}");

  private final String[] names;
  private final String[] symbols;

  ColorLabels(Palette palette, WebpbnExtras extras) throws FormatException {
    names = new String[palette.inkCount() + 1];
    symbols = new String[names.length];
    Set<String> takenNames = new HashSet<>();
    SpareSymbols spare = new SpareSymbols(PREFERRED, Set.of(""));
    for (int color = 0; color < names.length; color++) {
      String name = wantedName(palette, color);
      for (int n = color; !takenNames.add(name); n++) {
        name = "color" + n;
      }
      names[color] = name;
      int symbol = extras.style(color).symbol();
      boolean legal =
          symbol > ' ' && !Character.isWhitespace(symbol) && RESERVED.indexOf(symbol) < 0;
      symbols[color] =
          legal && spare.claim(Character.toString(symbol)) ? Character.toString(symbol) : "";
    }
    for (int color = 0; color < names.length; color++) {
      String usual = names[color].equals(ColorTable.BLACK) ? "X" : color == 0 ? "." : "";
      if (symbols[color].isEmpty()) {
        symbols[color] = spare.claim(usual) ? usual : spare.take();
      }
    }
  }

  private static String wantedName(Palette palette, int color) {
    Swatch swatch = palette.get(color);
    String name = swatch.name().strip();
    if (PLAIN_NAME.matcher(name).matches()) {
      return name;
    }
    if (color == 0) {
      return palette.displayShade(0).equals(Rgb.WHITE) ? ColorTable.WHITE : "background";
    }
    return palette.displayShade(color).equals(Rgb.BLACK) ? ColorTable.BLACK : "color" + color;
  }

  String name(int color) {
    return names[color];
  }

  String symbol(int color) {
    return symbols[color];
  }
}
