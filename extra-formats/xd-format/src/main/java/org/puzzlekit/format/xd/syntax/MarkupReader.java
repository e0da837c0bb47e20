package org.puzzlekit.format.xd.syntax;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Text;

/** Reads brace markup. Whatever opens and never closes is ordinary text. */
public final class MarkupReader {
  /** The sign of each style, in the order of {@link #STYLES}. */
  static final String SIGNS = "/*_-~^";

  static final List<Text.Style> STYLES = List.of(Text.Style.values());

  /** Links, pictures, colours and small capitals, of which only the words fit the model. */
  private static final String RICH = "@!#=";

  private final Text.Builder text = Text.builder();
  private final Map<Text.Style, Integer> depths = new EnumMap<>(Text.Style.class);
  private final boolean backslashBreaks;
  private boolean rich;

  private MarkupReader(boolean backslashBreaks) {
    this.backslashBreaks = backslashBreaks;
  }

  public static Text read(String source, boolean backslashBreaks, String place, XdExtras extras) {
    if (source.indexOf('{') < 0) {
      return Text.of((backslashBreaks ? source.replace('\\', '\n') : source).strip());
    }
    MarkupReader reader = new MarkupReader(backslashBreaks);
    reader.parse(source);
    Text text = reader.text.build().strip();
    if (reader.rich) {
      extras.sources.put(place, new XdExtras.Source(text, source.strip()));
      extras.describe("links, pictures, colours or small capitals in texts");
    }
    return text;
  }

  /** Whether anything is left of a text once its pictures are taken out. */
  public static boolean hasWords(String source) {
    MarkupReader reader = new MarkupReader(false);
    reader.parse(source);
    return !reader.text.build().strip().isEmpty();
  }

  /** Recurses once at most for each rich sign, as the inner text lacks that sign's closing. */
  private void parse(String source) {
    Map<Character, Integer> lastClosing = new HashMap<>();
    int done = 0;
    for (int i = 0; i + 1 < source.length(); i++) {
      char c = source.charAt(i);
      char sign = source.charAt(i + 1);
      Text.Style closed = sign == '}' ? styleOf(c) : null;
      if (closed != null && depths.containsKey(closed)) {
        append(source.substring(done, i));
        depths.computeIfPresent(closed, (style, depth) -> depth == 1 ? null : depth - 1);
        done = i + 2;
      } else if (c == '{'
          && (styleOf(sign) != null || sign == '\\' || RICH.indexOf(sign) >= 0)
          && lastClosing.computeIfAbsent(sign, last -> source.lastIndexOf(last + "}")) >= i + 2) {
        append(source.substring(done, i));
        done = open(sign, source, i + 2);
      }
      i = Math.max(i, done - 1);
    }
    append(source.substring(done));
  }

  private static Text.@Nullable Style styleOf(char sign) {
    return SIGNS.indexOf(sign) < 0 ? null : STYLES.get(SIGNS.indexOf(sign));
  }

  /** Handles what starts at {@code from}, and gives the place to go on from. */
  private int open(char sign, String source, int from) {
    Text.Style style = styleOf(sign);
    if (style != null) {
      depths.merge(style, 1, Integer::sum);
      return from;
    }
    int end = source.indexOf(sign + "}", from);
    String inner = source.substring(from, end);
    if (sign == '\\') {
      text.append(inner.isEmpty() ? "\n" : inner, depths.keySet());
    } else {
      rich = true;
      parse(sign == '=' ? inner : words(sign, inner));
    }
    return end + 2;
  }

  /** The words come first, except in the early form of a picture: address, words, width, height. */
  private static String words(char sign, String inner) {
    List<String> parts = List.of(inner.split("\\|", 3));
    boolean addressFirst =
        sign == '!' && parts.size() > 1 && !parts.get(1).strip().startsWith("src:");
    return parts.get(addressFirst ? 1 : 0).strip();
  }

  private void append(String run) {
    text.append(backslashBreaks ? run.replace('\\', '\n') : run, depths.keySet());
  }
}
