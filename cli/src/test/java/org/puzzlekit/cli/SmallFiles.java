package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;

/** Sound files for tests to alter, and the means to read and write them in memory. */
final class SmallFiles {
  static final PuzzleKit KIT = PuzzleKit.discover();
  static final String XD =
      "Title: T\n\n\nCAT\nO#O\nWET\n\n\nA1. Pet ~ CAT\nA3. Damp ~ WET\n\nD1. Moo ~ COW\nD2. Kid ~ TOT\n";
  static final String IPUZ =
      """
      {"version": "http://ipuz.org/v2", "kind": ["http://ipuz.org/crossword#1"], "dimensions": {"width": 3, "height": 3},
       "puzzle": [[1, 0, 2], [0, "#", 0], [3, 0, 0]], "solution": [["C", "A", "T"], ["O", "#", "O"], ["W", "E", "T"]],
       "clues": {"Across": [{"number": 1, "clue": "Pet", "answer": "CAT"}, [3, "See 1"]],
                 "Down": [{"number": 1, "clue": "Moo", "answer": "COW"}, [2, "Kid"]]}}
      """;
  static final String JPZ =
      """
      <crossword-compiler-applet><applet-settings/><rectangular-puzzle><metadata><title>T</title></metadata>
      <crossword><grid width="2" height="2">
      <cell x="1" y="1" solution="M" number="1"/><cell x="2" y="1" solution="E" number="2"/>
      <cell x="1" y="2" solution="A" number="3"/><cell x="2" y="2" solution="H"/></grid>
      <word id="1" solution="ME" x="1-2" y="1"/><word id="2" x="1-2" y="2"/><word id="3" solution="MA" x="1" y="1-2"/>
      <clues><title>Across</title><clue word="1" number="1">Self</clue><clue word="2" number="3">See 1</clue></clues>
      <clues><title>Down</title><clue word="3" number="1">Mum</clue></clues>
      </crossword></rectangular-puzzle></crossword-compiler-applet>
      """;

  private SmallFiles() {}

  static Reading read(String name, String text) throws IOException {
    List<Reading> readings = new ArrayList<>();
    KIT.readAll(new ByteArrayInputStream(text.getBytes(UTF_8)), name, readings::add);
    return readings.get(0);
  }

  static String textOf(Encoded encoded) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    encoded.writeTo(out);
    return out.toString(UTF_8);
  }
}
