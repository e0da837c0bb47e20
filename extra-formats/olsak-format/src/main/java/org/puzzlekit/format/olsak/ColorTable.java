package org.puzzlekit.format.olsak;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.ColorNames;
import org.puzzlekit.api.support.PaletteBuilder;
import org.puzzlekit.format.olsak.OlsakExtras.ColorEntry;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Swatch;

/** The colours of one file, by the character that marks them in clues. */
final class ColorTable {
  /** The key of the background. */
  static final char BACKGROUND = '0';

  /** The key of blocks without a suffix. */
  static final char PLAIN = '1';

  // The display character is found by its position, because it may be a space.
  private static final Pattern ENTRY =
      Pattern.compile(
          "[ \\t]*+(\\S):(?:(.)(?=[ \\t]))?+[ \\t]*+(\\S++)[ \\t]*+(.*)", Pattern.DOTALL);
  private static final Pattern GLUE = Pattern.compile("[<>]{2}");

  private final Context context;
  private final PaletteBuilder<Character> palette = new PaletteBuilder<>();
  private final List<ColorEntry> entries = new ArrayList<>(List.of(ColorEntry.plain(BACKGROUND)));

  ColorTable(Context context) {
    this.context = context;
  }

  static boolean isEntry(String line) {
    return ENTRY.matcher(line).matches();
  }

  void declare(String line, String location) throws FormatException {
    Matcher entry = ENTRY.matcher(line);
    if (!entry.matches()) {
      return;
    }
    char key = entry.group(1).charAt(0);
    String color = entry.group(3);
    String comment = entry.group(4).strip();
    // X11 has names of several words, such as "blue violet".
    if (comment.matches("[a-zA-Z ]++")
        && ColorNames.x11(color + comment.replace(" ", "")).isPresent()) {
      color += comment.replace(" ", "");
      comment = "";
    }
    boolean triangle = color.indexOf('/') > 0 || color.indexOf('\\') > 0;
    if (triangle && GLUE.matcher(comment).lookingAt()) {
      throw FormatException.unsupported(
          "triangles glued to the ends of blocks are not supported", location);
    }
    if (isDeclared(key)) {
      context.warning("bad-value", "a second colour for \"" + key + "\" was left out", location);
      return;
    }
    Optional<Rgb> shade = color.startsWith("#") ? Rgb.parse(color) : ColorNames.x11(color);
    if (triangle) {
      context.note("dialect", "the triangle " + color + " counts as a colour of its own", location);
    } else if (shade.isEmpty()) {
      context.warning(
          "bad-value", "\"" + color + "\" is neither #rrggbb nor an X11 colour name", location);
    }
    String name =
        ColorEntry.isName(comment) && !triangle
            ? comment
            : shade.isPresent() && !color.startsWith("#") ? color : nameOf(key);
    Swatch swatch = shade.map(Swatch::of).orElse(Swatch.UNSPECIFIED).named(name);
    char display = entry.group(2) == null ? ' ' : entry.group(2).charAt(0);
    add(swatch, new ColorEntry(key, display, triangle ? color : "", comment), location);
  }

  boolean isDeclared(char key) {
    return palette.indexOf(key) != PaletteBuilder.UNKNOWN;
  }

  int inkOf(char key, String location) throws FormatException {
    return isDeclared(key) ? palette.indexOf(key) : undeclared(key, location);
  }

  Palette palette() {
    return palette.build();
  }

  /** By palette index. */
  List<ColorEntry> entries() {
    return List.copyOf(entries);
  }

  private int undeclared(char key, String location) throws FormatException {
    if (key == '/' || key == '\\') {
      throw FormatException.unsupported(
          "triangles glued to the ends of blocks are not supported", location);
    }
    if (key != PLAIN) {
      context.repair("bad-value", "the colour \"" + key + "\" is not declared", location);
    } else if (palette.inkCount() > 0) {
      context.repair(
          "bad-value",
          "no colour is declared for blocks without a suffix; they are black",
          location);
    }
    Swatch swatch = key == PLAIN ? Swatch.BLACK : Swatch.UNSPECIFIED.named(nameOf(key));
    return add(swatch, ColorEntry.plain(key), location);
  }

  private int add(Swatch swatch, ColorEntry entry, String location) throws FormatException {
    if (entry.key() == BACKGROUND) {
      palette.background(BACKGROUND, swatch);
      entries.set(0, entry);
      return 0;
    }
    entries.add(entry);
    return palette.addInk(entry.key(), swatch, location);
  }

  private static String nameOf(char key) {
    return Character.isLetter(key) ? String.valueOf(key) : "";
  }
}
