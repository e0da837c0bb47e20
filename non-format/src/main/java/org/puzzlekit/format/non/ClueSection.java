package org.puzzlekit.format.non;

import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.support.NonogramClues;

/** The keys that open the rows or the columns of one puzzle, and state their number. */
final class ClueSection {
  final NonogramClues clues;
  private final String key;
  private final String sizeKey;
  private boolean bareHeading;

  ClueSection(NonogramClues clues, String key, String sizeKey) {
    this.clues = clues;
    this.key = key;
    this.sizeKey = sizeKey;
  }

  /** The number of lines as declared or settled; negative if it is not known yet. */
  int size() {
    return clues.stated();
  }

  /** A heading with a number only states the size, unless clues follow it. */
  boolean isGiven() {
    return bareHeading || !clues.isEmpty();
  }

  boolean needsMoreLines() {
    return bareHeading && clues.lacksLines();
  }

  void declareSize(KeyLine line, String place, ReadContext context) throws FormatException {
    int declared = line.number();
    if (declared < 1) {
      context.checkSide(sizeKey, line.value(), place);
      String value = line.value().substring(0, Math.min(line.value().length(), 40));
      throw FormatException.malformed(
          "the " + sizeKey + " must be a number from 1 up, not \"" + value + "\"", place);
    }
    if (size() >= 0 && size() != declared) {
      throw repeated("the " + sizeKey + " is given as " + size() + " and as " + declared, place);
    }
    clues.state(declared, place);
  }

  void open(String place, boolean bare) throws FormatException {
    if (!clues.isEmpty()) {
      throw repeated("the " + key + " are given a second time", place);
    }
    clues.startAt(place);
    bareHeading = bare;
  }

  private static FormatException repeated(String what, String place) {
    return FormatException.malformed(
        what + "; two puzzles need a line of " + NonpackFormat.DIVIDER + " between them", place);
  }
}
