package org.puzzlekit.format.xd;

/** A line of the file, numbered from 1. */
record NumberedLine(long number, String text) {
  String location() {
    return "line " + number;
  }

  /** The number of cells, if this is a row of a grid. */
  int width() {
    return text.codePointCount(0, text.length());
  }

  NumberedLine stripped() {
    return new NumberedLine(number, text.strip());
  }
}
