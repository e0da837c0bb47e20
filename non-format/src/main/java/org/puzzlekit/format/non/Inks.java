package org.puzzlekit.format.non;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Swatch;

/** The colours of one puzzle, numbered as they are first declared or used. */
final class Inks {
  /** The name of the ink of a block that states none. */
  static final String PLAIN = "black";

  private static final class Ink {
    final int index;
    @Nullable Rgb shade;
    char symbol;

    Ink(int index) {
      this.index = index;
    }

    Block block(int length) {
      return Block.of(length, index);
    }
  }

  private final Map<String, Ink> byName = new LinkedHashMap<>();
  private final BitSet usedInClues = new BitSet();
  private @Nullable Rgb background;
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
      background = shade.get();
      return;
    }
    Ink ink = ink(name, line);
    if (ink.shade != null && !ink.shade.equals(shade.get())) {
      context.warning("bad-value", "the colour already has another shade", "line " + line);
      return;
    }
    ink.shade = shade.get();
    ink.symbol = words.length > 2 && words[2].length() == 1 ? words[2].charAt(0) : ink.symbol;
    namedDialect |= name.length() > 1 || !words[1].startsWith("#");
  }

  boolean hasBackground() {
    return background != null;
  }

  /** Whether a line in a section is a clue that starts with a colour's name. */
  boolean startsClue(KeyLine line) {
    return (line.key().equals(PLAIN) || (namedDialect && byName.containsKey(line.key())))
        && !line.value().isEmpty()
        && KeyLine.isDigit(line.value().charAt(0));
  }

  boolean isColor(String word) {
    return word.equals(PLAIN) || byName.containsKey(word);
  }

  boolean canBeName(String word) {
    return namedDialect || word.equals(PLAIN);
  }

  /** The ink that a letter after a number stands for; empty if it is to be passed over. */
  String nameOfSuffix(char letter) {
    String name = String.valueOf(letter);
    if (byName.containsKey(name)) {
      return name;
    }
    String otherCase =
        Character.isLowerCase(letter)
            ? name.toUpperCase(Locale.ROOT)
            : name.toLowerCase(Locale.ROOT);
    if (byName.containsKey(otherCase)) {
      return otherCase;
    }
    return letter >= 'a' && letter <= 'z' ? name : "";
  }

  Block block(int length, String name, long line) throws FormatException {
    Ink ink = ink(name, line);
    usedInClues.set(ink.index);
    return ink.block(length);
  }

  /** The same clue made of shared blocks. */
  List<Block> shared(List<Block> clue) {
    List<Ink> inks = List.copyOf(byName.values());
    return List.copyOf(
        clue.stream().map(block -> inks.get(block.color() - 1).block(block.length())).toList());
  }

  /** The palette index of a goal character that is not the background. */
  int ofGoalCell(char cell, long line) throws FormatException {
    String name = nameOfSuffix(cell);
    Ink lettered = byName.get(name);
    if (lettered != null) {
      return lettered.index;
    }
    for (Ink ink : byName.values()) {
      if (ink.symbol == cell) {
        return ink.index;
      }
    }
    Ink plain = byName.get(PLAIN);
    boolean plainClues = plain != null && usedInClues.get(plain.index);
    if (usedInClues.cardinality() == 1 && (plainClues || name.isEmpty())) {
      return usedInClues.nextSetBit(0);
    }
    return ink(name.isEmpty() ? PLAIN : name, line).index;
  }

  Palette palette() {
    if (byName.isEmpty()) {
      return Palette.of(paper(), List.of(Swatch.BLACK));
    }
    boolean blackIsTaken = false;
    for (Ink ink : byName.values()) {
      blackIsTaken |= Rgb.BLACK.equals(ink.shade);
    }
    List<Swatch> swatches = new ArrayList<>(byName.size());
    for (Map.Entry<String, Ink> entry : byName.entrySet()) {
      Rgb shade = entry.getValue().shade;
      if (shade != null) {
        swatches.add(Swatch.of(shade).named(entry.getKey()));
      } else if (entry.getKey().equals(PLAIN)) {
        swatches.add(blackIsTaken ? Swatch.UNSPECIFIED : Swatch.BLACK);
      } else {
        swatches.add(Swatch.UNSPECIFIED.named(entry.getKey()));
      }
    }
    return Palette.of(paper(), swatches);
  }

  private Swatch paper() {
    return background == null ? Swatch.WHITE : Swatch.of(background);
  }

  private Ink ink(String name, long line) throws FormatException {
    Ink ink = byName.get(name);
    if (ink == null) {
      if (byName.size() == Palette.MAX_INKS) {
        throw FormatException.unsupported(
            "the puzzle has more than " + Palette.MAX_INKS + " colours", "line " + line);
      }
      ink = new Ink(byName.size() + 1);
      byName.put(name, ink);
    }
    return ink;
  }
}
