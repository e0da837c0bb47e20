package org.puzzlekit.format.xd;

/** A line of the file, numbered from 1. */
record Line(long number, String text) {
  String location() {
    return "line " + number;
  }

  Line stripped() {
    return new Line(number, text.strip());
  }
}
