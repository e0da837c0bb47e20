package org.puzzlekit.format.non;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.PaletteBuilder;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Swatch;

/** The colours of one puzzle, numbered as they are first declared or used. */
final class Inks {
  /** The name of the ink of a block that states none. */
  static final String PLAIN = "black";

  private final PaletteBuilder<String> palette = new PaletteBuilder<>();
  // The ink for each character in a goal, where a declaration gives one.
  private final Map<Character, Integer> inkBySymbol = new HashMap<>();
  private final BitSet usedInClues = new BitSet();
  boolean hasBackground;
  private boolean namedDialect;

  /**
   * Reads the value of a {@code color} key: {@code a #ff0000} or {@code red ff0000 X}. Returns what
   * follows it.
   */
  String declare(String value, long line, Context context) throws FormatException {
    String[] words = value.replace('\t', ' ').split(" +", 4);
    declare(words, line, context);
    boolean symbol = words.length > 2 && words[2].length() == 1;
    return Arrays.stream(words).skip(symbol ? 3 : 2).collect(Collectors.joining(" "));
  }

  private void declare(String[] words, long line, Context context) throws FormatException {
    Optional<Rgb> shade = words.length < 2 ? Optional.empty() : Rgb.parse(words[1]);
    if (shade.isEmpty()) {
      context.warning("bad-value", "a colour needs a name and six hex digits", "line " + line);
      return;
    }
    String name = words[0].length() == 1 ? words[0] : words[0].toLowerCase(Locale.ROOT);
    if (name.equals("background")) {
      palette.background("", Swatch.of(shade.get()));
      hasBackground = true;
      return;
    }
    int ink = ink(name, line);
    if (!palette.get(ink).shade().orElse(shade.get()).equals(shade.get())) {
      context.warning("bad-value", "the colour already has another shade", "line " + line);
      return;
    }
    palette.set(ink, Swatch.of(shade.get()).named(name));
    if (words.length > 2 && words[2].length() == 1) {
      inkBySymbol.merge(words[2].charAt(0), ink, Math::min);
    }
    namedDialect |= name.length() > 1 || !words[1].startsWith("#");
  }

  /** Whether a line in a section is a clue that starts with a colour's name. */
  boolean startsClue(KeyLine line) {
    return (line.key().equals(PLAIN) || (namedDialect && isInk(line.key())))
        && !line.value().isEmpty()
        && KeyLine.isDigit(line.value().charAt(0));
  }

  boolean isColor(String word) {
    return word.equals(PLAIN) || isInk(word);
  }

  boolean canBeName(String word) {
    return namedDialect || word.equals(PLAIN);
  }

  /** The ink that a letter after a number stands for; empty if it is to be passed over. */
  String nameOfSuffix(char letter) {
    String name = String.valueOf(letter);
    if (isInk(name)) {
      return name;
    }
    String otherCase =
        Character.isLowerCase(letter)
            ? name.toUpperCase(Locale.ROOT)
            : name.toLowerCase(Locale.ROOT);
    if (isInk(otherCase)) {
      return otherCase;
    }
    return letter >= 'a' && letter <= 'z' ? name : "";
  }

  Block block(int length, String name, long line) throws FormatException {
    int ink = ink(name, line);
    usedInClues.set(ink);
    return Block.of(length, ink);
  }

  /** The palette index of a goal character that is not the background. */
  int ofGoalCell(char cell, long line) throws FormatException {
    String name = nameOfSuffix(cell);
    if (isInk(name)) {
      return palette.indexOf(name);
    }
    Integer declared = inkBySymbol.get(cell);
    if (declared != null) {
      return declared;
    }
    boolean plainClues = isInk(PLAIN) && usedInClues.get(palette.indexOf(PLAIN));
    if (usedInClues.cardinality() == 1 && (plainClues || name.isEmpty())) {
      return usedInClues.nextSetBit(0);
    }
    return ink(name.isEmpty() ? PLAIN : name, line);
  }

  /** The plain ink is black, unless it was declared or another ink has that shade. */
  Palette palette() {
    int plain = palette.indexOf(PLAIN);
    boolean blackIsTaken =
        IntStream.rangeClosed(1, palette.inkCount())
            .anyMatch(ink -> palette.get(ink).shade().equals(Swatch.BLACK.shade()));
    if (plain > 0 && palette.get(plain).shade().isEmpty()) {
      palette.set(plain, blackIsTaken ? Swatch.UNSPECIFIED : Swatch.BLACK);
    }
    return palette.build();
  }

  private boolean isInk(String name) {
    return palette.indexOf(name) > 0;
  }

  private int ink(String name, long line) throws FormatException {
    int ink = palette.indexOf(name);
    return ink > 0 ? ink : palette.addInk(name, Swatch.UNSPECIFIED.named(name), "line " + line);
  }
}
