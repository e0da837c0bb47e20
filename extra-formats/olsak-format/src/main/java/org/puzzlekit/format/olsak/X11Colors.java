package org.puzzlekit.format.olsak;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import org.puzzlekit.model.Rgb;

/** The colour names of the X Window System, which differ from the web's in green, grey and more. */
final class X11Colors {
  private static final Properties SHADES = load();

  private X11Colors() {}

  static Optional<Rgb> shade(String name) {
    return Rgb.parse(SHADES.getProperty(name.toLowerCase(Locale.ROOT), ""));
  }

  private static Properties load() {
    Properties shades = new Properties();
    try (InputStream in = X11Colors.class.getResourceAsStream("x11-colors.properties")) {
      shades.load(requireNonNull(in, "the table of X11 colours is missing"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return shades;
  }
}
