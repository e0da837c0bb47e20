package org.puzzlekit.format.puz.content;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.format.puz.file.Checksums;
import org.puzzlekit.format.puz.file.PuzFile;
import org.puzzlekit.format.puz.file.PuzHeader;
import org.puzzlekit.format.puz.file.PuzLayout;
import org.puzzlekit.format.puz.file.Scrambler;
import org.puzzlekit.format.puz.file.Section;
import org.puzzlekit.model.Attachment;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;

/**
 * What a file has beyond the model, so that a sound file is written again byte for byte and an
 * edited one keeps everything else. Nothing here is changed once it is attached.
 */
public final class PuzExtras implements Attachment, Cloneable {
  public static final String FORMAT_ID = "puz";

  public PuzHeader header = PuzHeader.FRESH;
  public byte[] preamble = PuzFile.NONE;
  public byte[] trailer = PuzFile.NONE;
  public boolean unterminated;
  public int missingClues;

  /** Whether a file of version 2 had Windows-1252 on its boards, which then stays. */
  public boolean keepsLegacyBoards;

  /** The clues of runs of one cell, in the order of their places among all the clues. */
  public Map<Integer, String> placeholders = Map.of();

  /** By the string's place in the file, only where a fresh file would write it otherwise. */
  public Map<Integer, Spelling> spellings = Map.of();

  /** In file order. Known ones are written from the model, and these show only how. */
  public List<Section> sections = List.of();

  public SolutionExtras solution =
      new SolutionExtras(Crossword.Solution.PRESENT, List.of(), Map.of());
  public List<BoardValues.UnusualByte> unusualStateBytes = List.of();

  /** The extras that still apply to a puzzle, which may have been edited or never been a file. */
  public static PuzExtras of(Crossword puzzle) {
    PuzExtras extras = puzzle.attachment(PuzExtras.class).orElseGet(PuzExtras::new).copy();
    boolean resized =
        extras.header.width() != puzzle.width() || extras.header.height() != puzzle.height();
    if (resized) {
      extras.header =
          extras.header.withShort(PuzLayout.WIDTH, puzzle.width() | puzzle.height() << 8);
      extras.unusualStateBytes = List.of();
      extras.sections =
          extras.sections.stream()
              .filter(section -> !Section.KNOWN.contains(section.name))
              .toList();
    }
    if (resized || extras.solution.state() != puzzle.solution()) {
      extras.solution = new SolutionExtras(puzzle.solution(), List.of(), Map.of());
      boolean present = puzzle.solution() == Crossword.Solution.PRESENT;
      extras.header =
          extras.header.withShort(
              PuzLayout.SOLUTION_STATE, present ? PuzLayout.PLAIN : PuzLayout.NO_SOLUTION);
    }
    return extras;
  }

  private PuzExtras copy() {
    try {
      return (PuzExtras) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Whether the scrambled letters are at hand, which they are not after the grid was resized. */
  public boolean holdsLockedSolution() {
    int state = header.getShort(PuzLayout.SOLUTION_STATE);
    // Of the unknown states, those with a lock's checksum may hide scrambled letters.
    return (state & PuzLayout.LOCKED) != 0
        || (solution.state() == Crossword.Solution.LOCKED && !solution.unusualBytes().isEmpty())
        || (state != PuzLayout.PLAIN
            && state != PuzLayout.NO_SOLUTION
            && header.getShort(PuzLayout.LOCK_CHECKSUM) != 0);
  }

  public boolean hasWordsInPlaceholders() {
    return placeholders.values().stream()
        .anyMatch(text -> text.codePoints().anyMatch(Character::isLetterOrDigit));
  }

  @Override
  public boolean isKeptBy(String formatId) {
    return formatId.equals(FORMAT_ID);
  }

  @Override
  public List<String> contents() {
    List<String> contents = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Section section : sections) {
      boolean understood = Section.KNOWN.contains(section.name) && seen.add(section.name);
      if (!understood
          || (section.name.equals(Section.TIMER) && TimerSection.find(sections) == null)) {
        contents.add("the .puz section " + section.name);
      } else if (section.name.equals(Section.FLAGS) && hasUnknownFlags(section.data)) {
        contents.add("unknown cell flags");
      }
    }
    if (hasWordsInPlaceholders()) {
      contents.add("the clues of one-cell runs");
    }
    if (!new String(preamble, ISO_8859_1).trim().isEmpty()) {
      contents.add("the text before the .puz header");
    }
    if (!new String(trailer, ISO_8859_1).trim().isEmpty()) {
      contents.add("the data after the last .puz section");
    }
    if (solution.state() == Crossword.Solution.WITHHELD
        && (!solution.hiddenRebuses().isEmpty() || hasVariedPlaceholders())) {
      contents.add("the letters in a solution that is marked as withheld");
    }
    if (unusualStateBytes.stream()
        .anyMatch(unusual -> unusual.value() == null && Character.isLetter(unusual.written()))) {
      contents.add("the player's letters on blocks");
    }
    return contents;
  }

  private static boolean hasUnknownFlags(byte[] flags) {
    return IntStream.range(0, flags.length).anyMatch(i -> (flags[i] & CellFlags.UNKNOWN_BITS) != 0);
  }

  private boolean hasVariedPlaceholders() {
    return solution.unusualBytes().stream()
            .filter(unusual -> unusual.value() != null)
            .map(BoardValues.UnusualByte::written)
            .distinct()
            .count()
        > 1;
  }

  /** The checksum is of the unscrambled letters, so it does not depend on the key. */
  @Override
  public String contentOf(Feature feature) {
    return feature.equals(CrosswordFeatures.LOCKED_SOLUTION)
        ? header.getShort(PuzLayout.LOCK_CHECKSUM) + " " + solution.hiddenRebuses()
        : "";
  }

  @Override
  public Map<String, Object> facts(Puzzle puzzle) {
    if (!(puzzle instanceof Crossword crossword)
        || crossword.solution() != Crossword.Solution.LOCKED) {
      return Map.of();
    }
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("rebuses", solution.hiddenRebuses().size());
    if (crossword.features().contains(CrosswordFeatures.PROGRESS)) {
      @Nullable String[] guesses =
          BoardValues.values(crossword.grid(), cell -> cell.guess().toUpperCase(Locale.ROOT));
      byte[] board =
          BoardValues.encode(guesses, BoardValues.blockFor(false), BoardValues.NO_GUESS, List.of());
      byte[] letters = Scrambler.letters(board, puzzle.width());
      facts.put(
          "solved",
          Scrambler.canScramble(letters)
              && Checksums.of(letters) == header.getShort(PuzLayout.LOCK_CHECKSUM));
    }
    return facts;
  }
}
