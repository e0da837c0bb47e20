package org.puzzlekit.format.webpbn;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Swatch;

/** Gives each colour of a palette a name and an image symbol of its own, keeping any it has. */
final class ColorLabels {
  private static final String RESERVED = "|\\/?[]";
  private static final String PREFERRED =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWYZ0123456789*%@#$+=~^!-_:;,(){}";
  // Letters enough for the largest palette follow from here.
  private static final int FIRST_SPARE_SYMBOL = 0x100;
  private static final Pattern PLAIN_NAME =
      Pattern.compile("[\\p{L}\\p{N}#_-][\\p{L}\\p{N}#_ /\\\\-]{0,63}");

  private final String[] names;
  private final int[] symbols;

  ColorLabels(Palette palette, WebpbnExtras extras) {
    names = new String[palette.inkCount() + 1];
    symbols = new int[names.length];
    Set<String> takenNames = new HashSet<>();
    Set<Integer> takenSymbols = new HashSet<>();
    for (int color = 0; color < names.length; color++) {
      String name = wantedName(palette, color);
      for (int n = color; !takenNames.add(name); n++) {
        name = "color" + n;
      }
      names[color] = name;
      int symbol = extras.style(color).symbol();
      boolean legal =
          symbol > ' ' && !Character.isWhitespace(symbol) && RESERVED.indexOf(symbol) < 0;
      symbols[color] = legal && takenSymbols.add(symbol) ? symbol : 0;
    }
    int next = 0;
    for (int color = 0; color < names.length; color++) {
      int usual = names[color].equals(ColorTable.BLACK) ? 'X' : color == 0 ? '.' : 0;
      if (symbols[color] == 0 && usual != 0 && takenSymbols.add(usual)) {
        symbols[color] = usual;
      }
      while (symbols[color] == 0) {
        int symbol = next < PREFERRED.length() ? PREFERRED.charAt(next) : FIRST_SPARE_SYMBOL + next;
        symbols[color] = takenSymbols.add(symbol) ? symbol : 0;
        next++;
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

  int symbol(int color) {
    return symbols[color];
  }
}
