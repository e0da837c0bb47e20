package org.puzzlekit.format.non;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** Reads and writes .non text in memory. A semicolon and a space stand for a line end. */
final class Texts {
  static final PuzzleKit KIT = PuzzleKit.discover();
  static final Picture GOAL = Picture.of("##.#", "....", "#.##");
  static final String CLUES = "width 4; height 3; rows; 2,1; 0; 1,2; columns; 1,1; 1; 1; 1,1; ";

  private Texts() {}

  static byte[] bytes(String text) {
    return text.replace("; ", "\n").getBytes(UTF_8);
  }

  static List<Reading> readAll(byte[] file) {
    List<Reading> readings = new ArrayList<>();
    KIT.readAll(new ByteArrayInputStream(file), KIT.reader("non"), readings::add);
    return readings;
  }

  static Reading read(String text) {
    List<Reading> readings = readAll(bytes(text));
    assertThat(readings).hasSize(1);
    return readings.get(0);
  }

  static Nonogram puzzle(String text) throws FormatException {
    return read(text).puzzle(Nonogram.class);
  }

  static String write(Puzzle puzzle) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    KIT.encode(puzzle, KIT.writer("non")).writeTo(out);
    return out.toString(UTF_8);
  }

  static String detect(String name, String text) throws FormatException {
    return KIT.detect(Probe.of(name, bytes(text), false), Confidence.NONE)
        .map(format -> format.info().id())
        .orElse("none");
  }
}
