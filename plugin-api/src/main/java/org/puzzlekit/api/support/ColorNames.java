package org.puzzlekit.api.support;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.model.Rgb;

/** Looks colours up by name, in any letter case. */
public final class ColorNames {
  private static final Properties X11 = load();
  // Where the web departs from X11, or adds to it.
  private static final Map<String, String> WEB =
      Map.ofEntries(
          Map.entry("aqua", "0ff"),
          Map.entry("crimson", "dc143c"),
          Map.entry("fuchsia", "f0f"),
          Map.entry("gray", "808080"),
          Map.entry("green", "008000"),
          Map.entry("grey", "808080"),
          Map.entry("indigo", "4b0082"),
          Map.entry("lime", "0f0"),
          Map.entry("maroon", "800000"),
          Map.entry("olive", "808000"),
          Map.entry("purple", "800080"),
          Map.entry("rebeccapurple", "639"),
          Map.entry("silver", "c0c0c0"),
          Map.entry("teal", "008080"));
  private static final Pattern CHANNELS =
      Pattern.compile(
          "(?:rgba?)?\\(? *+(\\d{1,3}) *+, *+(\\d{1,3}) *+, *+(\\d{1,3}) *+(?:,[ .\\d]++)?\\)?");

  private ColorNames() {}

  /** The colour that the X Window System knows by this name. */
  public static Optional<Rgb> x11(String name) {
    return Rgb.parse(X11.getProperty(name.toLowerCase(Locale.ROOT), ""));
  }

  /** A colour as a web page gives it: a name, hex digits, or {@code rgb(0, 128, 255)}. */
  public static Optional<Rgb> web(String text) {
    String color = text.strip().toLowerCase(Locale.ROOT);
    Matcher channels = CHANNELS.matcher(color);
    if (!channels.matches()) {
      return Rgb.parse(WEB.getOrDefault(color, color)).or(() -> x11(color));
    }
    int value = 0;
    for (int i = 1; i <= 3; i++) {
      value = value << 8 | Math.min(255, Integer.parseInt(channels.group(i)));
    }
    return Optional.of(new Rgb(value));
  }

  private static Properties load() {
    Properties shades = new Properties();
    try (InputStream in = ColorNames.class.getResourceAsStream("x11-colors.properties")) {
      shades.load(requireNonNull(in, "the table of X11 colours is missing"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return shades;
  }
}
