package org.puzzlekit.format.xd.syntax;

/** A line of the file, numbered from 1. */
public record NumberedLine(long number, String text) {
  public String location() {
    return "line " + number;
  }

  /** The number of cells, if this is a row of a grid. */
  public int width() {
    return text.codePointCount(0, text.length());
  }

  public NumberedLine stripped() {
    return new NumberedLine(number, text.strip());
  }
}
