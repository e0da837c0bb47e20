package org.puzzlekit.format.non;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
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
  private static final int LETTERS = 26;
  private static final char NO_LETTER = 0;

  private final Nonogram puzzle;
  private final Context context;
  private final StringBuilder text = new StringBuilder(512);
  // By palette index; all NO_LETTER in a black-and-white puzzle.
  private final char[] letters;
  // By palette index; empty unless colours are written by name.
  private final Map<Integer, String> names = new HashMap<>();

  private NonWriter(Nonogram puzzle, Context context) {
    this.puzzle = puzzle;
    this.context = context;
    this.letters = new char[puzzle.palette().inkCount() + 1];
  }

  static byte[] write(Nonogram puzzle, Context context) throws FormatException {
    return new NonWriter(puzzle, context).write();
  }

  private byte[] write() throws FormatException {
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
    if (context.option(NonFormat.COLORS).equals("names")) {
      assignNames();
    }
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
    if (inks.cardinality() > LETTERS) {
      throw FormatException.refused(
          "the puzzle has " + inks.cardinality() + " colours but .non can name only " + LETTERS);
    }
    if (palette.inkCount() <= LETTERS) {
      inks.set(1, palette.inkCount() + 1);
    }
    // One-letter names keep their letter; longer ones get their initial if it is still free.
    BitSet taken = new BitSet();
    for (int round = 0; round < 3; round++) {
      for (int ink = inks.nextSetBit(0); ink >= 0; ink = inks.nextSetBit(ink + 1)) {
        String name = palette.get(ink).name();
        boolean byName = round == 0 ? name.length() == 1 : round == 1 && !name.isEmpty();
        int wanted = byName ? name.charAt(0) - 'a' : round == 2 ? taken.nextClearBit(0) : -1;
        if (letters[ink] == NO_LETTER && wanted >= 0 && wanted < LETTERS && !taken.get(wanted)) {
          letters[ink] = (char) ('a' + wanted);
          taken.set(wanted);
        }
      }
    }
  }

  private void assignNames() {
    for (int ink = 1; ink < letters.length; ink++) {
      if (letters[ink] != NO_LETTER) {
        Swatch swatch = puzzle.palette().get(ink);
        String name =
            swatch.shade().equals(Optional.of(Rgb.BLACK))
                ? Inks.PLAIN
                : swatch.name().toLowerCase(Locale.ROOT).replace(" ", "");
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
      } else if (shade.isPresent() && letters[color] != NO_LETTER) {
        text.append("color ").append(letters[color]).append(' ').append(shade.get()).append('\n');
      } else if (shade.isPresent() && color == 0 && withBackground) {
        text.append("color background ").append(shade.get().hex()).append('\n');
      }
    }
  }

  private void section(String key, List<List<Block>> clues) {
    text.append('\n').append(key).append('\n');
    for (List<Block> clue : clues) {
      for (int i = 0; i < clue.size(); i++) {
        Block block = clue.get(i);
        if (!names.isEmpty()) {
          text.append(i == 0 ? "" : " ")
              .append(names.get(block.color()))
              .append(' ')
              .append(block.length());
          continue;
        }
        text.append(i == 0 ? "" : ",").append(block.length());
        if (letters[block.color()] != NO_LETTER) {
          text.append(letters[block.color()]);
        }
      }
      text.append(clue.isEmpty() ? "0\n" : "\n");
    }
  }

  private void goal(Picture goal) {
    text.append("\ngoal \"");
    for (int y = 0; y < goal.height(); y++) {
      for (int x = 0; x < goal.width(); x++) {
        int color = goal.color(x, y);
        text.append(color == 0 ? '0' : letters[color] == NO_LETTER ? '1' : letters[color]);
      }
    }
    text.append("\"\n");
  }
}
