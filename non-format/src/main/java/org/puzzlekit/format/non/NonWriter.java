package org.puzzlekit.format.non;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.ColorLabels;
import org.puzzlekit.api.text.NonogramText;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;

/** Writes the form that the most readers take: sizes first, commas, 0 for an empty line. */
final class NonWriter {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

  private final Nonogram puzzle;
  private final Context context;
  private final StringBuilder text = new StringBuilder(512);
  // By palette index; all empty in a black-and-white puzzle.
  private final String[] letters;
  // By palette index; empty unless colours are written by name.
  private final Map<Integer, String> names = new HashMap<>();

  NonWriter(Nonogram puzzle, Context context) {
    this.puzzle = puzzle;
    this.context = context;
    this.letters = new String[puzzle.palette().inkCount() + 1];
    Arrays.fill(letters, "");
  }

  byte[] write() throws FormatException {
    NonExtras extras = NonExtras.of(puzzle);
    Metadata metadata = puzzle.metadata();
    string("catalogue", metadata.get(Metadata.Field.SOURCE).plain().strip());
    string(extras.titleKey, metadata.title());
    string(extras.authorKey, metadata.author());
    string("copyright", metadata.copyright());
    metadata.license().ifPresent(this::license);
    text.append(extras.before);
    text.append("width ").append(puzzle.width()).append('\n');
    text.append("height ").append(puzzle.height()).append('\n');
    assignLetters();
    boolean byName = context.option(NonFormat.COLORS).equals("names");
    if (byName) {
      assignNames();
    }
    ColorLabels.reportLostNames(
        puzzle.palette(),
        color -> names.getOrDefault(color, ""),
        byName ? "" : "; the option colors=names keeps most names",
        context);
    colors(extras.hasBackground);
    section("rows", puzzle.rows());
    section("columns", puzzle.columns());
    puzzle.goal().ifPresent(this::goal);
    if (!extras.after.isEmpty()) {
      text.append('\n').append(extras.after);
    }
    return text.toString().getBytes(UTF_8);
  }

  private void license(License license) {
    if (license.isExpression()) {
      text.append("license ").append(license.text()).append('\n');
    } else if (!string("license", license.text().strip())
        || !license.text().strip().equals(license.text())) {
      context.loss("license", "the text of the licence was altered");
    }
  }

  /** Writes a key unless its value is empty, and returns whether every character was kept. */
  private boolean string(String key, String value) {
    if (value.isEmpty()) {
      return true;
    }
    text.append(key).append(" \"");
    boolean whole = true;
    for (int i = 0; i < value.length(); ) {
      int c = value.codePointAt(i);
      i += Character.charCount(c);
      if (c == 0 || Character.getType(c) == Character.SURROGATE) {
        context.loss("text", String.format(".non cannot hold U+%04X; it was left out", c));
        whole = false;
      } else if (c == '&' || c == '"') {
        text.append(c == '&' ? "&amp;" : "&quot;");
      } else if (c < ' ' || c == 0x2028 || c == 0x2029) {
        text.append("&#").append(c).append(';');
      } else {
        text.appendCodePoint(c);
      }
    }
    text.append("\"\n");
    return whole;
  }

  private void assignLetters() throws FormatException {
    Palette palette = puzzle.palette();
    BitSet inks = inksDrawn();
    if (inks.isEmpty()
        || (inks.cardinality() == 1
            && palette.get(inks.nextSetBit(0)).shade().orElse(Rgb.BLACK).equals(Rgb.BLACK))) {
      return;
    }
    if (inks.cardinality() > LETTERS.length()) {
      throw FormatException.refused(
          "the puzzle has %s colours but .non can name only %s"
              .formatted(inks.cardinality(), LETTERS.length()));
    }
    if (palette.inkCount() <= LETTERS.length()) {
      inks.set(1, palette.inkCount() + 1);
    }
    // One-letter names keep their letter; longer ones get their initial if it is still free.
    IntFunction<String> given =
        ColorLabels.symbols(
            inks.stream().boxed().toList(),
            LETTERS,
            List.of(ink -> initial(ink, 1), ink -> initial(ink, Integer.MAX_VALUE)));
    Arrays.setAll(letters, given);
  }

  private String initial(int ink, int longestName) {
    String name = puzzle.palette().get(ink).name();
    return !name.isEmpty() && name.length() <= longestName && LETTERS.indexOf(name.charAt(0)) >= 0
        ? name.substring(0, 1)
        : "";
  }

  private void assignNames() {
    for (int ink = 1; ink < letters.length; ink++) {
      if (!letters[ink].isEmpty()) {
        Swatch swatch = puzzle.palette().get(ink);
        String own = swatch.name().toLowerCase(Locale.ROOT).replace(" ", "");
        String name =
            own.length() < 2 && swatch.shade().equals(Optional.of(Rgb.BLACK)) ? Inks.PLAIN : own;
        boolean usable =
            name.matches("(?!color|background)[a-z]{2,}")
                && !KeyLine.of(name).isKnown()
                && !names.containsValue(name);
        names.put(ink, usable ? name : "color" + letters[ink]);
      }
    }
  }

  /** The inks of the clues, and any that only a contradictory goal uses. */
  private BitSet inksDrawn() {
    BitSet inks = new BitSet();
    puzzle.inksInUse().forEach(inks::set);
    Picture goal = puzzle.goal().orElse(null);
    if (goal != null && inks.cardinality() < puzzle.palette().inkCount()) {
      for (int cell = 0; cell < goal.width() * goal.height(); cell++) {
        inks.set(goal.color(cell % goal.width(), cell / goal.width()));
      }
      inks.clear(0);
    }
    return inks;
  }

  private void colors(boolean withBackground) {
    for (int color = 0; color < letters.length; color++) {
      Optional<Rgb> shade = puzzle.palette().get(color).shade();
      if (names.containsKey(color)) {
        if (shade.isEmpty()) {
          context.loss("shades", "a named colour needs a shade, so stand-ins were chosen");
        }
        String hex = puzzle.palette().displayShade(color).hex();
        text.append("color %s %s %s\n".formatted(names.get(color), hex, letters[color]));
      } else if (shade.isPresent() && !letters[color].isEmpty()) {
        text.append("color ").append(letters[color]).append(' ').append(shade.get()).append('\n');
      } else if (shade.isPresent() && color == 0 && withBackground) {
        text.append("color background ").append(shade.get().hex()).append('\n');
      }
    }
  }

  private void section(String key, List<List<Block>> clues) {
    text.append('\n').append(key).append('\n');
    text.append(NonogramText.clues(clues, names.isEmpty() ? "," : " ", "0", this::spell));
  }

  private void spell(Block block, StringBuilder clue) {
    if (names.isEmpty()) {
      clue.append(block.length()).append(letters[block.color()]);
    } else {
      clue.append(names.get(block.color())).append(' ').append(block.length());
    }
  }

  private void goal(Picture goal) {
    IntFunction<String> symbols =
        color -> color == 0 ? "0" : letters[color].isEmpty() ? "1" : letters[color];
    text.append("\ngoal \"").append(NonogramText.picture(goal, "", "", symbols)).append("\"\n");
  }
}
