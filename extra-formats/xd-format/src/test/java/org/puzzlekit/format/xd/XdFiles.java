package org.puzzlekit.format.xd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;

/** Small files, and the way through the library and back. */
final class XdFiles {
  static final PuzzleKit KIT = PuzzleKit.discover();

  static final String RELEASED =
      """
      Title: Pets
      Rebus: z=HEART 1=OY
      Special: circle


      cAz
      O#1


      A1. {/Felix/}, in love\\and not ~ CAHEART

      D1. Firm ~ CO
      D2. Nonsense ~ HEARTOY


      Two lines
      of notes
      """;

  static final String DIALECT =
      """
      ## Metadata
      <!-- a comment
        of two lines -->
      title: {*Bold*} pets
      editor: Not set
      description: About pets
      series: Animals
      rebus: ❶=A ❶=U
      splitcharacter: |

      ## GRID
        C❶TS
        O.OO

      ## Clues
      A1. {@ Pets | href: pets.html @} ~ C|ATS ~ CUTS
      A1 ^Hint: They purr
      D1. {# Firm | #111111 | #eeeeee #} ~ CO
      D2. {! arrow.png | Towards | 10 | 10 !} ~ TO
      D3. H{~2~}{/{*O*}/} {\\{/\\} a\\b{\\\\}c ~ SO

      ## Design
      <style>
      O, P { background: circle }
      P {
        background-light: #ffcc00; background-image: url('data:image/png;base64,AA}')
      }
      B { bar-left: true }
      </style>

      O..P
      .#.B

      ## Start
      C...
      .#..

      ## Credits
      Everyone
      """;

  private XdFiles() {}

  static Reading reading(String file) {
    List<Reading> readings = new ArrayList<>();
    KIT.readAll(new ByteArrayInputStream(file.getBytes(UTF_8)), KIT.reader("xd"), readings::add);
    return readings.get(0);
  }

  static Crossword read(String file) throws FormatException {
    return reading(file).puzzle(Crossword.class);
  }

  static String write(Puzzle puzzle) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    KIT.encode(puzzle, KIT.writer("xd")).writeTo(out);
    return out.toString(UTF_8);
  }

  static List<String> losses(Puzzle puzzle) throws IOException {
    return KIT.encode(puzzle, KIT.writer("xd")).diagnostics().stream()
        .filter(found -> found.severity() == Severity.LOSS)
        .map(Diagnostic::code)
        .toList();
  }
}
