package org.puzzlekit.format.ipuz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;

/** Small files, and the way through the library and back. */
final class IpuzFiles {
  static final PuzzleKit KIT = PuzzleKit.discover();

  static final String EVERYTHING =
      """
      ipuz({"version": "http://ipuz.org/v1", "kind": ["http://ipuz.org/crossword/crypticcrossword#1"],
        "title": " <i>Cats</i> &amp; co ", "date": "2/29/2024", "com.example:top": {"a": [1.50, null]},
        "notes": "See <a href=\\"more.html\\">more</a>", "checksum": ["salt", "abc"],
        "dimensions": {"width": 3, "height": 2}, "styles": {"ring": {"shapebg": "circle", "dotted": "T"}},
        "puzzle": [[{"cell": 1, "style": "ring", "com.example:cell": 1}, 0, 2],
                   [{"value": "O", "style": {"color": 2, "mark": {"TR": "x"}}}, "#", 0]],
        "solution": [["C", ["A", "U"], "T"], [{"value": "O", "com.example:value": true}, null, "OY"]],
        "saved": [["K", 0, 0], [0, "#", ""]],
        "clues": {"Across": [{"number": 1, "label": "1/2", "clue": "Plaything", "enumeration": "(3,3)",
                              "answer": "cat toy", "continued": [{"direction": "Down", "number": 2}]}],
                  "Down": [[1, "Firm"], {"number": "2", "clue": "See 1", "hints": ["Look left"]}]}})
      """;

  private IpuzFiles() {}

  /** A 3x2 grid with entries 1 Across, 1 Down and 2 Down; the members given replace its own. */
  static String with(String members) {
    StringJoiner file = new StringJoiner(",\n", "{", "}");
    for (String member :
        List.of(
            "kind: ['http://ipuz.org/crossword#1']",
            "dimensions: {width: 3, height: 2}",
            "puzzle: [[1, 0, 2], [0, '#', 0]]")) {
      int colon = member.indexOf(':');
      if (!members.contains(member.substring(0, colon + 1))) {
        file.add(
            '"' + member.substring(0, colon) + '"' + member.substring(colon).replace('\'', '"'));
      }
    }
    return file.add(members).toString();
  }

  static Reading reading(String file) {
    List<Reading> readings = new ArrayList<>();
    KIT.readAll(new ByteArrayInputStream(file.getBytes(UTF_8)), KIT.reader("ipuz"), readings::add);
    return readings.get(0);
  }

  static Crossword read(String file) throws FormatException {
    return reading(file).puzzle(Crossword.class);
  }

  static String write(Puzzle puzzle) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    KIT.encode(puzzle, KIT.writer("ipuz")).writeTo(out);
    return out.toString(UTF_8);
  }

  static List<String> losses(Puzzle puzzle) throws IOException {
    return KIT.encode(puzzle, KIT.writer("ipuz")).diagnostics().stream()
        .map(Diagnostic::code)
        .toList();
  }
}
