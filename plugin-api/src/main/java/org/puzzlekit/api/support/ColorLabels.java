package org.puzzlekit.api.support;

import com.google.common.base.CharMatcher;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Swatch;

/**
 * Gives each colour that a writer declares a name or a symbol of its own. Colours go by their
 * palette index, and the label of one that is not declared is empty.
 */
public final class ColorLabels {
  // What programs call a colour that has no name.
  private static final Pattern KEY =
      Pattern.compile("\\P{IsHan}|default|colou?r.|(colou?r|.)?[-_]?\\d+");

  private static final Pattern COLOR_WORD =
      Pattern.compile(
          "(light|dark|pale|deep|bright|medium)?[-_]?(black|white|gr[ae]y|red|green|blue|yellow|orange|purple|violet|brown|pink|cyan|magenta|teal|navy|maroon|lime|olive|turquoise|beige)");

  private ColorLabels() {}

  /**
   * A colour gets the name that it wants, unless an earlier one wants it too. The rest are called
   * black, white, background or, for example, color3.
   *
   * @param wanted gives empty text for a colour whose own name the format cannot hold
   */
  public static IntFunction<String> names(
      Palette palette, Collection<Integer> colors, IntFunction<String> wanted) {
    Set<String> taken = new HashSet<>(Set.of(""));
    Map<Integer, String> names = new TreeMap<>();
    // Programs take the colour called white for the background, so no ink may have it first.
    grant(
        colors,
        color ->
            color == 0 && wanted.apply(0).isEmpty() ? usualName(palette, 0) : wanted.apply(color),
        taken::add,
        names);
    grant(colors, color -> usualName(palette, color), taken::add, names);
    for (int color : colors) {
      for (int n = color; !names.containsKey(color); n++) {
        if (taken.add("color" + n)) {
          names.put(color, "color" + n);
        }
      }
    }
    return color -> names.getOrDefault(color, "");
  }

  private static String usualName(Palette palette, int color) {
    Rgb shade = palette.displayShade(color);
    if (color == 0) {
      return shade.equals(Rgb.WHITE) ? "white" : "background";
    }
    return shade.equals(Rgb.BLACK) ? "black" : "";
  }

  /**
   * A colour gets the first symbol that it wishes for and that is still free, or else one of the
   * {@link SpareSymbols}. Every colour's first wish comes before any second.
   *
   * @param wishes each gives empty text for a colour that has no such wish
   */
  public static IntFunction<String> symbols(
      Collection<Integer> colors, String preferred, List<IntFunction<String>> wishes)
      throws FormatException {
    SpareSymbols spare = new SpareSymbols(preferred, Set.of(""));
    Map<Integer, String> symbols = new TreeMap<>();
    wishes.forEach(wish -> grant(colors, wish, spare::claim, symbols));
    for (int color : colors) {
      if (!symbols.containsKey(color)) {
        symbols.put(color, spare.take());
      }
    }
    return color -> symbols.getOrDefault(color, "");
  }

  /**
   * Reports as a loss each name that is written otherwise or not at all. Letter case and spaces do
   * not count. Nor does a name that is only a key, such as c3, or only tells the shade, such as
   * red.
   *
   * @param written gives the name of a colour in the output, or empty text
   * @param advice ends the message
   */
  public static void reportLostNames(
      Palette palette, IntFunction<String> written, String advice, Context context) {
    for (int color = 0; color <= palette.inkCount(); color++) {
      Swatch swatch = palette.get(color);
      String name = folded(swatch.name());
      if (!name.isEmpty()
          && !name.equals(folded(written.apply(color)))
          && !KEY.matcher(name).matches()
          && !(color == 0 && name.equals("background"))
          && !tellsShade(name, palette.displayShade(color))) {
        context.loss("extras", "the colour name \"" + swatch.name() + "\" is left out" + advice);
      }
    }
  }

  private static String folded(String name) {
    return CharMatcher.whitespace().removeFrom(name).toLowerCase(Locale.ROOT);
  }

  private static boolean tellsShade(String name, Rgb shade) {
    return COLOR_WORD.matcher(name).matches()
        || name.endsWith(folded(shade.hex()))
        || ColorNames.web(name).filter(shade::equals).isPresent()
        || ColorNames.x11(name).filter(shade::equals).isPresent();
  }

  private static void grant(
      Collection<Integer> colors,
      IntFunction<String> wish,
      Predicate<String> claim,
      Map<Integer, String> labels) {
    for (int color : colors) {
      if (!labels.containsKey(color) && claim.test(wish.apply(color))) {
        labels.put(color, wish.apply(color));
      }
    }
  }
}
